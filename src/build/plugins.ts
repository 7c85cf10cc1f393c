import webpack, { type Compilation, type WebpackPluginFunction } from "webpack";

/** Contents by path within the output folder. */
export type Files = Record<string, string | Uint8Array>;

export function atStage(
  stage: number,
  step: (compilation: Compilation) => void | Promise<void>,
): WebpackPluginFunction {
  return ({ hooks }) =>
    hooks.thisCompilation.tap("patro", (build) =>
      build.hooks.processAssets.tapPromise({ name: "patro", stage }, async () => step(build)),
    );
}

export function emitFiles(generate: () => Files | Promise<Files>): WebpackPluginFunction {
  return atStage(webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE, async (compilation) => {
    for (const [name, content] of Object.entries(await generate())) {
      compilation.emitAsset(name, new webpack.sources.RawSource(Buffer.from(content)));
    }
  });
}
