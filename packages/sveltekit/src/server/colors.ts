/** Reads the colours of brand.css, for what is drawn without CSS: share images and the browser's bar. */
export function colorsIn(css: string): (token: string) => { light: string; dark: string } {
  return (token) => {
    const [, light, dark] =
      new RegExp(`--${token}:\\s*light-dark\\((#\\w+),\\s*(#\\w+)\\)`).exec(css) ?? [];
    if (!light || !dark) throw new Error(`brand.css must set --${token} to light-dark(#…, #…).`);
    return { light, dark };
  };
}
