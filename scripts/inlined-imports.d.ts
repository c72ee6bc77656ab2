// The imports that inline-scripts.js turns into strings.

declare module '*?script=cjs' {
  const script: string;
  export default script;
}

declare module '*?script=esm' {
  const script: string;
  export default script;
}

declare module '*?text' {
  const text: string;
  export default text;
}
