export const playground = {
  tagline: "Logic that shows its work",
  views: "Views",
  practice: "Practice",
  skip: "Skip to the input",
  examples: "Examples",
  help: "Syntax help",
  language: "Language",
  close: "Close",
  copy: "Copy link",
  copied: "Link copied.",
  copiedWithout: "Link copied, but it lacks the input. Send that beside it.",
  copyByHand: "The browser did not let the page copy it. Here it is:",
};
