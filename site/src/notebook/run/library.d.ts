/** Made by library-plugin.js. */
declare module "virtual:kcsp-library" {
  const loaders: Record<string, () => Promise<object>>;
  export default loaders;
}
