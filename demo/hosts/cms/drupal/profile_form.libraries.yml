reactive-json:
  version: 0.1.0
  js:
    # Not aggregated: the module finds its chunks beside its own URL.
    dist/reactive-json.js: { attributes: { type: module }, preprocess: false, minified: true }
