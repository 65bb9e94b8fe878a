# The server searches, sorts and pages. A newer request with
# the same requestKey replaces one that is still on its way.
additionalDataSource:
  - { src: /api/parts, path: ~~.result, blocking: true }

renderView:
  - type: div
    attributes: { class: filters }
    content:
      - type: SearchField
        label: Search
        placeholder: brass nut
        dataLocation: ~~.query
        actions:
          - { what: setData, on: change, path: ~~.page, value: 1 }
          - &search
            what: fetchData
            on: change
            url:
              - /api/parts
              - { param: q, value: ~~.query }
              - { param: sort, value: ~~.sort }
              - { param: page, value: ~~.page }
            requestKey: parts
            updateOnlyData: true
            updateDataAtLocation: ~~.result
      - type: SelectField
        label: Sort by
        dataLocation: ~~.sort
        options:
          - { label: Name, value: name }
          - { label: Lowest price, value: price }
          - { label: Most in stock, value: stock }
        actions:
          - { what: setData, on: change, path: ~~.page, value: 1 }
          - *search
  - type: table
    content:
      - type: thead
        content:
          type: tr
          content:
            - { type: th, content: Part }
            - { type: th, content: Material }
            - { type: th, content: Stock, attributes: { class: number } }
            - { type: th, content: Price, attributes: { class: number } }
      - type: tbody
        content: { type: Switch, content: ~~.result.rows, singleOption: { load: part } }
  - type: nav
    attributes: { class: row, aria-label: Pages }
    content:
      - type: button
        content: Previous
        attributes: { disabled: { $expr: '~~.result.page <= 1' } }
        actions:
          - { what: setData, on: click, path: ~~.page, value: { $expr: '~~.result.page - 1' } }
          - { <<: *search, on: click }
      - type: span
        attributes: { class: muted, role: status }
        content:
          $expr: >
            ~~.result.total
              ? concat('Page ', ~~.result.page, ' of ', ~~.result.pages)
              : 'No part matches'
      - type: button
        content: Next
        attributes: { disabled: { $expr: '~~.result.page >= ~~.result.pages' } }
        actions:
          - { what: setData, on: click, path: ~~.page, value: { $expr: '~~.result.page + 1' } }
          - { <<: *search, on: click }

templates:
  part:
    type: tr
    content:
      - { type: td, content: ~.name }
      - { type: td, content: ~.material }
      - type: td
        attributes: { class: number }
        content: { $expr: "~.stock ? formatNumber(~.stock) : 'Sold out'" }
      - type: td
        attributes: { class: number }
        content: { $expr: "formatNumber(~.price, { style: 'currency', currency: 'EUR' })" }

data: { sort: name, page: 1 }
