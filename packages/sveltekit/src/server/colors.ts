const withoutComments = (css: string) => css.replace(/\/\*[^]*?\*\//g, '');

/** Whether brand.css has a dark mode, as the metadata's `colorScheme`. */
export const colorSchemeIn = (css: string): 'light' | 'light dark' =>
  /@import[^;]*light-only\.css/.test(withoutComments(css)) ? 'light' : 'light dark';

/** Reads the colours of brand.css, for what is drawn without CSS: share images and the browser's bar. */
export function colorsIn(css: string): (token: string) => { light: string; dark: string } {
  const [rules, isLight] = [withoutComments(css), colorSchemeIn(css) === 'light'];
  return (token) => {
    const pattern = `--${token}:\\s*(?:light-dark\\(\\s*)?(#\\w+)(?:\\s*,\\s*(#\\w+))?`;
    const [, light, dark] = new RegExp(pattern).exec(rules) ?? [];
    if (!light) throw new Error(`brand.css must set --${token} to #… or light-dark(#…, #…).`);
    return { light, dark: isLight ? light : (dark ?? light) };
  };
}
