export const TOO_DEEP = "The input is nested too deeply (over 256 levels)";

export const faultOf = (codec, json) => codec.decode(json).unwrapErr();
