export const saving = {
  title: "Export",
  writing: "Writing the file…",
  latex: "A document for slides or solutions",
  dimacs: "The clauses, for any SAT solver",
  csv: "A table for a spreadsheet",
};
