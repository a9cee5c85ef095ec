// The methods of `String.prototype`, by what their result keeps of the text.

export const RESPELLING_METHOD =
  /^(?:to(?:Locale)?(?:Lower|Upper)Case|trim\w*|normalize|concat|pad\w+)$/;

export const TEXT_SEARCH_METHOD =
  /^(?:startsWith|endsWith|includes|indexOf|lastIndexOf|charCodeAt|codePointAt)$/;

export const SUBSTRING_METHOD = /^(?:slice|substr|substring|charAt|at)$/;
