export const cdcl = {};
