# Each message of the event stream replaces ~~.now, and joins the last 30.
renderView:
  - type: DataSource
    src: /api/readings
    path: ~~.now
    statusPath: ~~.stream
    actions:
      - { what: hide, when: ~~.paused, is: true }
      - what: setData
        on: response
        path: ~~.recent
        value: { $expr: 'slice(append(filter(~~.recent, old => old.id < ~~.now.id), [~~.now]), -30)' }
  - type: div
    attributes: { class: row }
    content:
      - type: span
        attributes: { class: muted, role: status }
        content:
          $expr: >
            ~~.paused ? 'Paused' : ~~.stream.error ? 'No connection' : ~~.stream.loading ? 'Connecting…' : 'Live'
      - type: button
        content: { $expr: "~~.paused ? 'Resume' : 'Pause'" }
        actions: [{ what: setData, on: click, path: ~~.paused, value: { $expr: '!~~.paused' } }]
  - type: dl
    attributes: { class: figures }
    content:
      - { type: dt, content: Solar power }
      - { type: dd, content: [~~.now.watts, ' W'] }
      - { type: dt, content: Recent peak }
      - { type: dd, content: [{ $expr: 'max(map(~~.recent, reading => reading.watts))' }, ' W'] }
      - { type: dt, content: Battery }
      - { type: dd, content: [~~.now.battery, ' %'] }
  - type: div
    attributes: { class: bars, role: img, aria-label: Solar power in the last 30 readings }
    content: { type: Switch, content: ~~.recent, singleOption: { load: bar } }

templates:
  bar: { type: span, attributes: { style: { height: { $expr: "~.watts / 10 + '%'" } } } }

data: { recent: [] }
