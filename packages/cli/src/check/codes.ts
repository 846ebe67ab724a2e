/** What each code of a diagnostic stands for, and the usual mend. The manual has the same in `docs/diagnostics.md`. */
export const CODES: Readonly<Record<string, readonly [meaning: string, mend: string]>> = {
  'bad-condition': ['A condition breaks off.', 'Complete it.'],
  'missing-version': ['A comparison uses a name that has no version.', 'Set "qt", or test for the name first.'],
  'unclosed-block': ['An "//@if" has no "//@endif".', 'Close it, or close a string above that hides it.'],
  'stray-directive': ['A directive is out of order, or shares its line.', 'Move it or remove it.'],
  'unswitchable-line': ['A comment cannot switch this line.', 'Use a block.'],
  'unbalanced-brackets': ['Switching leaves a bracket without its partner.', 'Switch both of a pair together.'],
  'bad-value': ['A value does not fit its literal, or the line has none.', 'Change the value or the literal.'],
  'user-error': ['An "//@error" is on.', 'See its text.'],
  limit: ['A file is too large, or nests too deep.', 'Split it, flatten it, or exclude it.'],
  unreadable: ['A file or a folder cannot be read.', 'Check its permissions.'],
  'changed-on-disk': ['A file was edited after it was read.', 'Run the command again.'],
  'script-import': ['QML imports a script that cannot be built for it.', 'Check the path and the name of the script.'],
  'script-build': ['A script cannot be built.', 'See the message of esbuild.'],
  'stand-in-clash': ['A source lies in a folder named "qmlpp-stand-ins".', 'Move it.'],
  'qt-script': ['A script of Qt is imported as an ES module.', 'Ship it through "folders", "?raw" or "?url".'],
  'unknown-define': ['No target mentions this define or value.', 'Correct it, or declare it.'],
  'detached-marker': ['A marker stands where it switches nothing.', 'Move it back to its line, or use a block.'],
  'user-warning': ['An "//@warning" is on.', 'See its text.'],
  'unavailable-module': [
    "The target's Qt lacks a module, or has it with another API.",
    'Mark the line, or map the module with "imports".',
  ],
  'missing-import-version': [
    'An import has no version, which Qt 5 refuses.',
    'Give it one, in the source or with "imports".',
  ],
  encoding: ['The file is not UTF-8, the only encoding that Qt reads.', 'Save it as UTF-8.'],
  'stray-file': ['A folder would ship dotfiles or build files.', 'Leave them out with "omit".'],
  'raised-import-version': [
    "Without its version, an import may let a type of Qt's hide yours.",
    'End the import with "//!noRewrite".',
  ],
  unprocessed: [
    'Another tool reads or copies a file, so it ships unswitched.',
    'Import the file, or ship it through "folders".',
  ],
  lupdate: ["Qt's lupdate cannot read a target's form of a file.", 'See its message.'],
  'internal-error': [
    'qmlpp failed in a rule, so a file may lack a port or a warning.',
    "Try the file in the target's Qt, and report the fault.",
  ],
  qmllint: ["Qt's linter has a finding.", 'See its message.'],
  'unavailable-type': [
    "The target's Qt refuses the file, as it lacks a type.",
    'Mark the lines for the releases that have it, or omit the file.',
  ],
  'unavailable-member': [
    "The target's Qt refuses the file, as it lacks a property, a signal or an enum.",
    'Mark the lines for the releases that have it.',
  ],
  'unavailable-syntax': ["The target's Qt refuses the file's syntax.", 'Write a plainer form, or mark the lines.'],
  'unavailable-feature': [
    "The target's Qt lacks what a built script or one of its packages uses.",
    'Do without it, or supply it yourself.',
  ],
  'runs-differently': [
    "With --compare: an item, an error or the picture differs from the reference's.",
    'Write the line so that each Qt runs it alike, or end it with "//!noRewrite".',
  ],
  'runtime-difference': [
    "The target's Qt loads the file, and acts otherwise.",
    'Follow the advice in the message, or end the line with "//!noRewrite".',
  ],
}
