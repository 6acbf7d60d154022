export const playground = {
  tagline: "Logic that shows its work",
  views: "Views",
};
