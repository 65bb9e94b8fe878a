# Names that pages, documents and plugins may rely on. A release adds to this list, and nothing ever leaves it.
exports:
  '.': >-
    PaginationController RjElement dataLocationToPath evaluateTemplateValue evaluateTemplateValueCollection html
    mergeComponentCollections propsDataLocationToPathAndValue registerPlugins
  ./plugins/docs: docsPlugin
  ./plugins/chartjs: chartjsPlugin
types: >-
  Action ActionContext AttributeTransformer ChangeDetail Contexts DataMapper DataProcessor DataSyncGroups
  DataSyncMember DataSyncPolicy Diagnostic ElementContext ElementFunction ErrorCode Evaluating ExpressionFunction
  GlobalDataContext PaginationOptions PaginationSlotProps PaginationSlots PluginCollection ProcessorContext Reaction
  ReactionContext ReactiveJsonEventMap ReactiveJsonRoot RjAction RjBuild RjCondition RjDataSource RjElementClass
  RjElementInstance RjNode RjReference RjView Spread TemplateContext TransformerContext UpdateMode
entries: ./custom-elements.json ./package.json ./dist/rjbuild.schema.json
files: >-
  reactive-json.js reactive-json.classic.js plugins/docs.js plugins/chartjs.js rjbuild.schema.json cli.js
  THIRD-PARTY-LICENSES.txt
commands: check schema
flags: --plugin -p --known -k --json --strict --quiet -q --help -h --version -v
functions: >-
  sum avg min max count map filter find some every sortBy round abs number concat join includes lower upper trim now
  uuid formatNumber formatDate
elements:
  rj-markdown: {}
  rj-page-controls: {}
  rj-preformatted-markup: {}
  rj-autocomplete-field:
    attributes: >-
      data-location default-field-value label attributes input-attributes label-attributes errors placeholder src
      min-chars debounce multiple max-items clear-on-select item-template selected-template
    members: >-
      dataLocation defaultFieldValue label inputAttributes labelAttributes errors placeholder src minChars debounce
      multiple maxItems clearOnSelect itemTemplate selectedTemplate
  rj-check-box-field:
    attributes: >-
      data-location default-field-value label attributes input-attributes label-attributes errors force-wrapper
      options dynamic-options option-mapping control-type multiple
    members: >-
      dataLocation defaultFieldValue label inputAttributes labelAttributes errors forceWrapper options
      dynamicOptions optionMapping controlType multiple
  rj-input:
    attributes: >-
      data-location default-field-value label attributes input-attributes label-attributes errors force-wrapper
      placeholder input-type storage-format
    members: >-
      dataLocation defaultFieldValue label inputAttributes labelAttributes errors forceWrapper placeholder inputType
      storageFormat
  rj-select-field:
    attributes: >-
      data-location default-field-value label attributes input-attributes label-attributes errors force-wrapper
      options dynamic-options option-mapping allow-empty-string-as-value multiple
    members: >-
      dataLocation defaultFieldValue label inputAttributes labelAttributes errors forceWrapper options
      dynamicOptions optionMapping allowEmptyStringAsValue multiple
  rj-text-area-field:
    attributes: >-
      data-location default-field-value label attributes input-attributes label-attributes errors force-wrapper
      placeholder rows
    members: dataLocation defaultFieldValue label inputAttributes labelAttributes errors forceWrapper placeholder rows
  rj-chart-js: {}
  rj-definition-list: {}
  rj-mermaid: {}
  rj-build-describer:
    events: rj-error
  rj-syntax-highlighter: {}
  rj-tabbed-serializer: {}
  reactive-json-root:
    attributes: src method headers data-override allowed-origins debug
    members: >-
      rjBuild rjBuildUrl rjBuildFetchMethod headersForRjBuild dataOverride plugins allowedOrigins debugMode
      maybeRawAppRjBuild data getData setData
    events: rj-ready rj-change rj-error
  rj-data-filter: {}
  rj-data-sync:
    attributes: path mode idle-delay trigger max-retries retry-delay merge-key messages
    members: path mode idleDelay trigger maxRetries retryDelay mergeKey messages
    events: syncSuccess syncError
  rj-reactive-json-subroot:
    events: rj-error
  rj-switch: {}
  rj-accordion-item: {}
  rj-bs-accordion: {}
  rj-bs-alert:
    events: close
  rj-bs-badge: {}
  rj-bs-button: {}
  rj-modal:
    events: close
  rj-tabs: {}
  rj-variables-debug: {}
  rj-delayed-actions: {}
  rj-sortable-tree-item-collapse-button: {}
  rj-folder-sortable-tree: {}
definitions:
  element:
    DataSync: path mode idleDelay trigger maxRetries retryDelay mergeKey messages
    Phantom: content
    Switch: content singleOption options key cardinality paginated paginationProps before after contentWrapper
    DataFilter: filters contextToFilter content
    ReactiveJsonSubroot: rjOptions sharedUpdates dataOverrideEvaluationDepth
    Input: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder inputType storageFormat
    TextField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder inputType
    EmailField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    PasswordField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    UrlField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    SearchField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    TelField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    NumberField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    RangeField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    DateField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder storageFormat
    TimeField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    DateTimeField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder storageFormat
    MonthField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    WeekField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    ColorField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    FileField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    HiddenField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder
    TextAreaField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper
      placeholder rows
    SelectField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper options
      dynamicOptions optionMapping allowEmptyStringAsValue multiple
    CheckBoxField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors forceWrapper options
      dynamicOptions optionMapping controlType multiple
    AutocompleteField: >-
      dataLocation defaultFieldValue label attributes inputAttributes labelAttributes errors placeholder src
      minChars debounce multiple maxItems clearOnSelect itemTemplate selectedTemplate
    LabelFromValue: dataLocation defaultFieldValue options dynamicOptions optionMapping loose
    Markdown: content attributes
    PageControls: ''
    PreformattedMarkup: content htmlTagAllowList additionalAllowedTags
    Count: jsonPathPattern context
    FormatNumeral: content format
    Join: content separator
    AccordionItem: header body attributes
    BsAccordion: attributes content
    BsAlert: attributes content
    BsBadge: attributes content
    BsButton: attributes content
    Modal: showBoolPath headerTitle closeButton body footer className attributes
    Tabs: tabs attributes
    DelayedActions: delayedActions interval once content
    FolderSortableTree: dataLocation itemTemplate maxDepth maxDepthIsAbsolute treeRootPath keepBaseItem sortableTreeOptions attributes
    SortableTreeItemCollapseButton: ''
    VariablesDebug: ''
  action:
    hide: ''
    visuallyHide: ''
    redirect: to
    setAttributeValue: name value mode separator preventDuplicateValues
    toggleAttributeValue: name value separator keepAttributeWhenEmpty
    unsetAttribute: name
    unsetAttributeValue: name value separator unsetAllOccurrences unsetCount
    popover: header body headerAttributes bodyAttributes placement trigger
    tooltip: content placement
  reaction:
    addData: path value
    fetchData: >-
      url refreshAppOnResponse updateOnlyData updateDataAtLocation dataMapping allowConcurrent requestKey
      submitSilently httpMethod
    moveData: path target parentLevel increment
    removeData: path target parentLevel
    setData: path value
    submitData: >-
      url refreshAppOnResponse updateOnlyData updateDataAtLocation dataMapping allowConcurrent requestKey
      submitSilently httpMethod data
    collectField: from field path
    joinData: parts path
    postMessage: message messageTarget targetOrigin includeChangedValue
    printPage: ''
    redirectNow: to replace
    setClipboardData: value statusPath
    stringifyData: from path
    toggleData: path value
    triggerEvent: selector eventName selectorBase
  attributeTransformer:
    setAttributeValue: name value mode separator preventDuplicateValues
    toggleAttributeValue: name value separator keepAttributeWhenEmpty
    unsetAttribute: name
    unsetAttributeValue: name value separator unsetAllOccurrences unsetCount
  dataMapping:
    simpleMapping: stringMap onErrorMap
