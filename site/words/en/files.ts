import { figure } from "./count.ts";

export const files = {
  open: "Open file",
  drop: "Drop the file to open it",
  opening: (name: string) => `Opening ${name}…`,
  refused: (name: string) => `${name} was not opened.`,
  unreadable: "The browser could not read it. If it is a folder, choose a file inside it.",
  missing: (name: string) => `A link does not hold a file as large as ${name}. Open it again to go on with it.`,
  pasted: "Pasted text",
  linked: "Text from the link",
  size: (bytes: number) =>
    `${bytes < 1e6 ? `${figure(Math.round(bytes / 1e3))} kB` : `${figure(Math.round(bytes / 1e5) / 10)} MB`} of text`,
  remove: "Remove the file",
  placeholder: "Type to replace the file",
};
