// One screen compared on two targets, against starting the app three times. It runs under a screen of its own.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { addedMs, COMMAND, execute, ms, REPOSITORY, race, report, scratch } from './measure.mjs'

const BAR_MS = 4000
const SHOP = join(REPOSITORY, 'test/compare/shop')
const TOOLS = { 6.4: '/usr/lib/qt6/bin/qml', 5.15: '/usr/lib/qt5/bin/qml' }

const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '2000x2000x24', '-noreset'], {
  stdio: ['ignore', 'pipe', 'ignore'],
})
const [display] = await once(server.stdout, 'data')
Object.assign(process.env, { DISPLAY: `:${String(display).trim()}`, QT_QPA_PLATFORM: 'xcb', QT_QUICK_BACKEND: '' })

try {
  const root = scratch([
    ...readdirSync(SHOP).map((name) => [`qml/${name}`, readFileSync(join(SHOP, name), 'utf8')]),
    ['qml/Start.qml', 'import QtQuick\nMain { onFrameSwapped: Qt.quit() }\n'],
    [
      'qmlpp.config.json',
      JSON.stringify({
        folders: ['qml'],
        targets: Object.fromEntries(Object.entries(TOOLS).map(([qt, tool]) => [qt, { qt, run: [tool, '{}'] }])),
      }),
    ],
  ])
  for (const qt of Object.keys(TOOLS)) execute(process.execPath, [COMMAND, `--target=${qt}`, '-o', `out-${qt}`], root)
  const { starts, compared } = race(5, {
    starts: () => ['6.4', '5.15', '6.4'].map((qt) => execute(TOOLS[qt], [`out-${qt}/qml/Start.qml`], root)),
    compared: () => execute(process.execPath, [COMMAND, '--compare', 'qml/Main.qml'], root),
  })
  const more = compared - starts
  report(
    'one screen on two targets, whose default styles differ',
    `--compare ${ms(compared)}, three starts ${ms(starts)}`,
    addedMs(more),
    addedMs(BAR_MS),
    more <= BAR_MS,
  )
} finally {
  server.kill()
}
