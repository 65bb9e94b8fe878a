# Rating and plural() are not built in. They come from
# /examples/rating-plugin.js, which this page has loaded.
renderView:
  - { type: Switch, content: ~~.trails, singleOption: { load: trail } }
  - type: p
    attributes: { class: muted, role: status }
    content:
      $expr: >
        concat(
          plural(sum(~~.trails, trail => trail.stars), 'star'), ' in all. ',
          sortBy(~~.trails, trail => -trail.stars)[0].name, ' leads.')

templates:
  trail:
    type: div
    attributes: { class: row }
    content:
      - type: span
        content:
          - ~.name
          - { type: small, content: { $expr: "plural(~.hours, 'hour')" } }
      - { type: Rating, label: ~.name, dataLocation: ~.stars }

data:
  trails:
    - { name: Ridge loop, hours: 5, stars: 4 }
    - { name: Mill pond walk, hours: 1, stars: 3 }
    - { name: Old railway line, hours: 3, stars: 2 }
