# The address holds the query, the request follows the query, and the table shows the reply.
renderView:
  - { type: UrlSync, push: [page], params: { q: ~~.query, sort: ~~.table.sort, order: ~~.table.order, page: ~~.table.page } }
  - type: DataSource
    name: parts
    src: [/api/parts?_limit=8, { param: q, value: ~~.query }, { param: _page, value: ~~.table.page },
      { param: _sort, value: ~~.table.sort }, { param: _order, value: ~~.table.order }]
    path: ~~.parts
    statusPath: ~~.load
    debounce: 200
  - { type: SearchField, label: Search, dataLocation: ~~.query,
      actions: [{ what: setData, on: change, path: ~~.table.page, value: 1 }] }
  - type: p
    attributes: { class: muted, role: status }
    content: { $expr: "~~.load.loading ? 'Loading…' : ~~.load.error ? 'The parts did not load.' : 'Parts found: ' + ~~.load.headers['x-total-count']" }
  - { type: button, content: Try again, actions: [{ what: hide, when: ~~.load.error, isEmpty: true },
      { what: reloadData, on: click, source: parts }, { what: focus, on: click, selector: '[type=search]' }] }
  - type: DataTable
    caption: Parts
    content: ~~.parts
    total: ~~.load.headers.x-total-count
    pageSize: 8
    statePath: ~~.table
    empty: { $expr: "~~.parts ? 'No part matches.' : ''" }
    columns:
      - { label: Part, field: name, sortable: true, content: [~.name, { type: small, content: ~.material }] }
      - { label: Stock, field: stock, sortable: true }
      - { label: Actions, content: { load: buttons, keepTemplateContext: true } }
  - type: Modal
    showBoolPath: ~~.draft
    headerTitle: Edit the part
    closeButton: true
    body:
      type: DataForm
      dataLocation: ~~.draft
      url: [/api/parts/, ~~.draft.id]
      httpMethod: patch
      onSuccess: [{ what: removeData, path: ~~.draft }, { what: reloadData, source: parts }, { what: showToast, message: Saved. }]
      content:
        - { type: TextField, label: Name, dataLocation: ~.name, inputAttributes: { required: true, autoFocus: true } }
        - { type: NumberField, label: Stock, dataLocation: ~.stock, storageFormat: number, inputAttributes: { required: true, min: 0 } }
        - { type: button, content: Save }

templates:
  buttons:
    - { type: button, content: Edit, actions: [{ what: setData, on: click, path: ~~.draft, value: '~' }] }
    - type: button
      content: Delete
      actions:
        - { what: submitData, on: click, httpMethod: delete, url: [/api/parts/, ~.id], data: {},
          confirm: { $expr: "concat('Delete ', ~.name, ' (', ~.material, ')?')" },
          onSuccess: [{ what: reloadData, source: parts }, { what: showToast, message: Deleted. }, { what: focus, selector: '[type=search]' }],
          onError: [{ what: showToast, variant: danger, message: The part was not deleted. }] }

data: { query: '', table: { sort: name, order: asc, page: 1 } }
