# Change anything: the preview follows as you type.
# Misspell a type or a function to see its line marked.
renderView:
  - type: h2
    content: [Pancakes for, ' ', ~~.servings]
  - type: RangeField
    label: Servings
    dataLocation: ~~.servings
    inputAttributes: { min: 1, max: 12 }
  - type: table
    content:
      type: tbody
      content:
        type: Switch
        content: ~~.ingredients
        singleOption: { load: ingredient }

templates:
  ingredient:
    type: tr
    content:
      - { type: td, content: ~.name }
      - type: td
        content:
          $expr: "~.each * ~~.servings + ' ' + ~.unit"

data:
  servings: 4
  ingredients:
    - { name: Flour, each: 60, unit: g }
    - { name: Milk, each: 125, unit: ml }
    - { name: Butter, each: 10, unit: g }
