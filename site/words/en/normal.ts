export const normal = {};
