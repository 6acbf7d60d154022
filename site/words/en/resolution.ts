export const resolution = {};
