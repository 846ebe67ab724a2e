/** What decides the output for one Qt version and platform. */
export interface Settings {
  /**
   * The names that hold in conditions, as a list or in one string.
   * `'KF=6.5'` gives a name a version, and `'!Debug'` declares a name that does not hold.
   *
   * @example ['Android', 'KF=6.5']
   * @example '@QtQuick2|@Android'
   */
  defines?: string | string[] | undefined
  /**
   * The Qt release to build for, as in `'5.12'` or `'6.5.3'`. A bare `'4'` is 4.8, `'5'` is 5.15 and
   * `'6'` is 6.2. Imports of Qt's modules get the form that this release accepts, and the defines
   * `Qt`, `Qt4`, `Qt5` or `Qt6`, and `QtQuick1` or `QtQuick2` are set.
   */
  qt?: string | undefined
  /** The version for `import QtQuick`, as in `'2.1'`. It wins over `qt`. */
  rewriteVersion?: string | undefined
  /**
   * What the import of a module should read. It wins over `rewriteVersion` and `qt`.
   *
   * @example { 'org.kde.kirigami': 'org.kde.kirigami 2.20' }
   */
  imports?: Record<string, string> | undefined
  /**
   * What `//@=Name` puts in place of the literal before it, and what `Name=="text"` compares.
   * `undefined`, as from an unset variable of the environment, declares a name and gives it no value.
   *
   * @example { Api: 'https://example.com', Retries: 3 }
   */
  values?: Record<string, string | number | boolean | undefined> | undefined
}

export interface PreprocessOptions extends Settings {
  /** Names the source in the map. A `.qml` name, or none, is read as QML, a page's as a page, and any other as JavaScript. */
  filename?: string | undefined
}

/** Globs relative to the project's root, or regular expressions for the whole path. */
export type FilePatterns = string | RegExp | Array<string | RegExp>

export interface QrcOptions {
  /**
   * The resource file's path in the output.
   *
   * @default 'qml.qrc'
   */
  fileName?: string | undefined
  /**
   * The path under `qrc:` at which the files appear.
   *
   * @default '/'
   */
  prefix?: string | undefined
}

export type Compat = 'warn' | 'error' | 'off'

export interface TargetSettings extends Settings {
  /**
   * With `qt` set, edit what that release would refuse or misread into what it runs with the same meaning.
   * Without ports, what one would have mended is a warning.
   *
   * @default true
   */
  port?: boolean | undefined
  /**
   * With ports on, ship QML of qmlpp's own in place of a type that the `qt` release lacks, as `MultiEffect`.
   * Without stand-ins, each use of such a type is a warning.
   *
   * @default true
   */
  standIns?: boolean | undefined
  /**
   * Turns single ports and stand-ins off by the names of their rules, which `qmlpp --check` prints. What one would
   * have mended is then a warning. A target's entry wins over the top level's, so `true` turns one back on.
   *
   * @example { 'corner-radii': false }
   */
  rules?: Record<string, boolean> | undefined
  /**
   * What to make of types, members and syntax that the `qt` release lacks or runs otherwise. `strict` does not
   * raise these warnings, as they may concern a file that the target never loads.
   *
   * @default 'warn'
   */
  compat?: Compat | undefined
  /**
   * Folders of installed QML modules, from the project's root. Their `qmldir` and `.qmltypes` files give versions
   * and types. A target's are searched before the top level's.
   */
  importPaths?: string[] | undefined
  /**
   * Globs, from the project's root, of the files in `folders` that the output does not get.
   * A target's add to the top level's.
   */
  omit?: string | string[] | undefined
  /** The linter that `qmlpp --check --qmllint` runs: a command, or a path from the project's root. */
  qmllint?: string | undefined
  /**
   * The command with which `qmlpp --compare` starts this target, as a list of words. No shell reads it.
   * `{}` stands for the QML file to open.
   *
   * @example ['/usr/lib/qt5/bin/qml', '{}']
   */
  run?: string[] | undefined
  /**
   * Builds with probes, by which `qmlpp --compare` finds each item's line in an app that has its own program.
   *
   * @default false
   */
  probe?: boolean | undefined
}

/** The plugin's options, and the default export of `qmlpp.config.*`. */
export interface Config extends TargetSettings {
  /**
   * The Qt release that the sources are written for, as in `'6.8'`. Where the same text loads in that release and in
   * the target but does something else, it is ported or warned of.
   */
  writtenFor?: string | undefined
  /** Named settings, each laid over the top-level ones. Lists, imports and values add up; the target wins. */
  targets?: Record<string, TargetSettings> | undefined
  /** The target to build. Without it: `QMLPP_TARGET`, then the bundler's mode, then the first target. */
  target?: string | undefined
  /** QML folders to write whole, preprocessed, into the build's output. */
  folders?: string[] | undefined
  /** Also write a Qt resource file that lists the output of `folders`. */
  qrc?: boolean | QrcOptions | undefined
  /** The files to preprocess. By default: QML, JavaScript and TypeScript with or without JSX, Vue, Svelte, Astro and HTML. */
  include?: FilePatterns | undefined
  /** The files to leave as they are. By default: those in `node_modules`. */
  exclude?: FilePatterns | undefined
  /** Warnings fail the build, but for those that `compat` rules and the advisory ones. */
  strict?: boolean | undefined
}

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config
}
