/** Files as a build system describes them: they need not lie on disk as they will in the resources. */
export interface Layout {
  /** A file may have several names. An asset gets an output only where the config takes it for a source. */
  files: Array<{ path: string; name: string; isAsset: boolean }>
  /** By path, the `qmldir` files that the build system will add. They name the sources. */
  qmldirs: Record<string, string>
  /** The folder of the output that holds the stand-ins, where that is not the top one. */
  standInsIn?: string | undefined
}
