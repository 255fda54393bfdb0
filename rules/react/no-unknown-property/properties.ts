// The attributes of the HTML, SVG and ARIA standards, and the events, as React spells them.

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

const HTML = words(`
  about accept acceptCharset accessKey action allow alt async autoCapitalize autoComplete autoCorrect autoFocus
  autoPlay autoSave bgcolor blocking border buffered capture cellPadding cellSpacing challenge children cite classID
  className closedby code codeBase color cols colSpan content contentEditable contextMenu coords csp
  dangerouslySetInnerHTML data datatype dateTime decoding default defaultChecked defaultValue defer dir dirName
  disabled draggable encType enterKeyHint exportparts fetchPriority form formAction formEncType formMethod
  formNoValidate formTarget frame frameBorder headers height hidden high href hrefLang htmlFor httpEquiv icon id
  importance inert inlist inputMode integrity is isMap itemID itemProp itemRef itemScope itemType key keyParams
  keyType kind label lang language list loading low manifest marginHeight marginWidth max maxLength media mediaGroup
  method min minLength multiple name nonce noValidate open optimum part pattern ping placeholder popover popovertarget
  popoverTarget popovertargetaction popoverTargetAction prefix profile property radioGroup readOnly ref referrerPolicy
  rel required resource results rev reversed role rows rowSpan rules sandbox scope scoped seamless security selected
  shape size sizes slot span spellCheck src srcDoc srcLang srcSet start step style summary
  suppressContentEditableWarning suppressHydrationWarning tabIndex target title translate type typeof unselectable
  useMap value vocab width wmode wrap
`);

const SVG = words(`
  accentHeight accumulate additive alignmentBaseline allowReorder alphabetic amplitude arabicForm ascent attributeName
  attributeType autoReverse azimuth baseFrequency baselineShift baseProfile bbox begin bias by calcMode capHeight clip
  clipPath clipPathUnits clipRule colorInterpolation colorInterpolationFilters colorProfile colorRendering
  contentScriptType contentStyleType cursor cx cy d decelerate descent diffuseConstant direction display divisor
  dominantBaseline dur dx dy edgeMode elevation enableBackground end exponent externalResourcesRequired fillOpacity
  fillRule filter filterRes filterUnits floodColor floodOpacity fontFamily fontSize fontSizeAdjust fontStretch
  fontStyle fontVariant fontWeight format fr from fx fy g1 g2 glyphName glyphOrientationHorizontal
  glyphOrientationVertical glyphRef gradientTransform gradientUnits hanging horizAdvX horizOriginX ideographic
  imageRendering in in2 intercept k k1 k2 k3 k4 kernelMatrix kernelUnitLength kerning keyPoints keySplines keyTimes
  lengthAdjust letterSpacing lightingColor limitingConeAngle local markerEnd markerHeight markerMid markerStart
  markerUnits markerWidth mask maskContentUnits maskType maskUnits mathematical mode numOctaves offset opacity
  operator order orient orientation origin overflow overlinePosition overlineThickness paintOrder panose1 path
  pathLength patternContentUnits patternTransform patternUnits pointerEvents points pointsAtX pointsAtY pointsAtZ
  preserveAlpha preserveAspectRatio primitiveUnits r radius refX refY renderingIntent repeatCount repeatDur
  requiredExtensions requiredFeatures restart result rotate rx ry scale seed shapeRendering slope spacing
  specularConstant specularExponent speed spreadMethod startOffset stdDeviation stemh stemv stitchTiles stopColor
  stopOpacity strikethroughPosition strikethroughThickness string stroke strokeDasharray strokeDashoffset
  strokeLinecap strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth surfaceScale systemLanguage tableValues
  targetX targetY textAnchor textDecoration textLength textRendering to transform transform-origin transformOrigin u1
  u2 underlinePosition underlineThickness unicode unicodeBidi unicodeRange unitsPerEm vAlphabetic values vectorEffect
  version vertAdvY vertOriginX vertOriginY vHanging vIdeographic viewTarget visibility vMathematical widths
  wordSpacing writingMode x x1 x2 xChannelSelector xHeight xlinkActuate xlinkArcrole xlinkHref xlinkRole xlinkShow
  xlinkTitle xlinkType xmlBase xmlLang xmlns xmlnsXlink xmlSpace y y1 y2 yChannelSelector z zoomAndPan
`);

const ARIA = words(`
  activedescendant atomic autocomplete braillelabel brailleroledescription busy checked colcount colindex colindextext
  colspan controls current describedby description details disabled dropeffect errormessage expanded flowto grabbed
  haspopup hidden invalid keyshortcuts label labelledby level live modal multiline multiselectable orientation owns
  placeholder posinset pressed readonly relevant required roledescription rowcount rowindex rowindextext rowspan
  selected setsize sort valuemax valuemin valuenow valuetext
`).map((name) => `aria-${name}`);

const EVENTS = words(`
  AnimationEnd AnimationIteration AnimationStart AuxClick BeforeInput BeforeToggle Blur Change Click CompositionEnd
  CompositionStart CompositionUpdate ContextMenu Copy Cut DoubleClick Drag DragEnd DragEnter DragExit DragLeave
  DragOver DragStart Drop Focus FullscreenChange FullscreenError GotPointerCapture Input Invalid KeyDown KeyPress
  KeyUp LostPointerCapture MouseDown MouseEnter MouseLeave MouseMove MouseOut MouseOver MouseUp Paste PointerCancel
  PointerDown PointerEnter PointerLeave PointerMove PointerOut PointerOver PointerUp Reset Scroll ScrollEnd Select
  Submit Toggle TouchCancel TouchEnd TouchMove TouchStart TransitionCancel TransitionEnd TransitionRun TransitionStart
  Wheel
`).map((name) => `on${name}`);

const MEDIA_EVENTS = `
  onAbort onCanPlay onCanPlayThrough onDurationChange onEmptied onEncrypted onEnded onLoadedData onLoadedMetadata
  onLoadStart onPause onPlay onPlaying onProgress onRateChange onResize onSeeked onSeeking onStalled onSuspend
  onTimeUpdate onVolumeChange onWaiting
`;

/** Attributes that only some elements have, and those elements. */
const LIMITED: readonly (readonly [names: string, tags: string])[] = [
  [`${MEDIA_EVENTS} controls controlsList disableRemotePlayback loop muted preload`, 'audio video'],
  ['abbr', 'td th'],
  ['align', 'applet caption col colgroup hr iframe img table tbody td tfoot th thead tr'],
  ['allowFullScreen mozAllowFullScreen webkitAllowFullScreen', 'iframe video'],
  ['as imageSizes imageSrcSet', 'link'],
  ['autoPictureInPicture disablePictureInPicture playsInline poster', 'video'],
  ['charSet charset', 'meta'],
  ['checked webkitDirectory webkitdirectory', 'input'],
  ['crossOrigin', 'audio image img link script video'],
  ['displaystyle', 'math'],
  ['download', 'a area'],
  [
    'fill',
    'animate animateMotion animateTransform circle ellipse g line marker mask path polygon polyline rect set svg symbol text textPath tspan use',
  ],
  ['focusable', 'svg'],
  ['noModule', 'script'],
  ['onCancel onClose', 'dialog'],
  ['onError', 'audio iframe image img link picture script source video'],
  ['onLoad', 'iframe image img link object picture script source'],
  ['scrolling', 'iframe'],
  ['shadowrootclonable shadowrootdelegatesfocus shadowrootmode shadowrootserializable', 'template'],
  ['valign', 'col colgroup tbody td tfoot th thead tr'],
  ['viewBox', 'marker pattern svg symbol view'],
];

const TAGS = new Map(LIMITED.flatMap(([names, tags]) => words(names).map((name) => [name, words(tags)] as const)));

// Any ancestor can capture an event, even one that only some elements send.
const CAPTURES = [...EVENTS, ...words(MEDIA_EVENTS), 'onError', 'onLoad'].map((name) => `${name}Capture`);

const KNOWN = new Set([...HTML, ...SVG, ...ARIA, ...EVENTS, ...CAPTURES]);

function fold(name: string): string {
  return name.toLowerCase().replaceAll(/[-:]/g, '');
}

// Where two spellings are accepted, the one with capitals is React's own. It comes last, and so wins.
const SPELLINGS = new Map([
  ...[...KNOWN, ...TAGS.keys()]
    .toSorted((a, b) => Number(/[A-Z]/.test(a)) - Number(/[A-Z]/.test(b)))
    .map((name) => [fold(name), name] as const),
  ['class', 'className'],
  ['for', 'htmlFor'],
  ['ondblclick', 'onDoubleClick'],
]);

/** Whether any element may have the attribute. */
export function isKnown(name: string): boolean {
  return KNOWN.has(name);
}

/** The elements that may have the attribute, if only some may. */
export function tagsWith(name: string): readonly string[] | undefined {
  return TAGS.get(name);
}

/** React's name for an attribute that is written as in HTML, or in the wrong case. */
export function spellingOf(name: string): string | undefined {
  return SPELLINGS.get(fold(name));
}
