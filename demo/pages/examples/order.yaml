# Totals are expressions. The page checks the form first,
# and what the server refuses (a 422) shows beside its field.
renderView:
  - type: DataForm
    dataLocation: ~~.order
    url: /api/orders
    onSuccess: [{ what: setData, path: ~~.receipt, value: <reactive-json:event-new-value> }]
    # An edit makes the receipt out of date.
    actions: [{ what: removeData, on: input, path: ~~.receipt }]
    content:
      - { type: Switch, content: ~.lines, singleOption: { load: line } }
      - type: SelectField
        label: Delivery
        dataLocation: ~.delivery
        options:
          - { label: Collect at the shop (free), value: collect }
          - { label: By post (€4.90), value: post }
      - type: EmailField
        label: Email for the receipt
        dataLocation: ~.email
        inputAttributes: { required: true }
      - type: div
        attributes: { class: row }
        content:
          - type: output
            attributes: { class: total, aria-label: Total }
            content:
              $expr: >
                formatNumber(
                  sum(~.lines, line => line.price * line.quantity) + ~~.fees[~.delivery],
                  ~~.euros)
          - type: button
            content: Place the order
            attributes:
              disabled: { $expr: 'sum(~.lines, line => line.quantity) <= 0' }
      - type: p
        attributes: { class: success, role: status }
        content: [Thank you. Your order is number, ' ', ~~.receipt.number, .]
        actions: [{ what: hide, when: ~~.receipt, isEmpty: true }]

templates:
  line:
    type: div
    attributes: { class: line }
    content:
      - type: NumberField
        label:
          - ~.name
          - type: small
            content: { $expr: "formatNumber(~.price, ~~.euros) + ' each'" }
        dataLocation: ~.quantity
        storageFormat: number
        inputAttributes: { min: 0, required: true }
        errors:
          - when: { $expr: '~.quantity % ~.pack != 0' }
            message: { $expr: "'Sold in packs of ' + ~.pack + '.'" }
      - type: span
        content: { $expr: 'formatNumber(~.price * ~.quantity, ~~.euros)' }

data:
  euros: { style: currency, currency: EUR }
  fees: { collect: 0, post: 4.9 }
  order:
    delivery: collect
    lines:
      - { id: sencha, name: 'Sencha, 100 g', price: 8.4, quantity: 2, pack: 1 }
      - { id: teapot, name: Cast iron teapot, price: 39, quantity: 1, pack: 1 }
      - { id: cup, name: Stoneware cup, price: 6.5, quantity: 2, pack: 2 }
