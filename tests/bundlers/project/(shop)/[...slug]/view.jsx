/** @jsxRuntime classic */
/** @jsx h */
export const h = (name, _, ...children) => `<${name}>${children.join("")}</${name}>`;

export const view = (result) => (
  <p>{result.match({ Ok: (text) => <b>{text}</b>, Err: () => <i>failed</i> })}</p>
);
