export const sequent = {};
