import { build, type BuildOptions } from 'esbuild';

/** Bundles for Node, and gives the paths of the modules that went in. */
export async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    mainFields: ['module', 'main'],
    // ws can use two native helpers, and does without them.
    external: ['electron', 'bufferutil', 'utf-8-validate'],
    loader: { '.wasm': 'binary' },
    // Puts constants in place, which the engine does not do for the variables of a bundle.
    minifySyntax: true,
    logLevel: 'warning',
    ...options,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}
