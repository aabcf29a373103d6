/** Why an input is refused or doubted. */
export const problems = {
  "item.project": ["Project", "프로젝트"],
  "item.materials": ["Material {{name}}", "재료 {{name}}"],
  "item.anchorages": ["Anchorage {{name}}", "정착부 {{name}}"],
  "item.anchors": ["anchor {{name}}", "정착구 {{name}}"],
  "item.orders": ["order {{name}}", "긴장순서 {{name}}"],
  "item.reinforcement": ["steel entry {{name}}", "배근 {{name}}"],
  "item.calculations": ["Calculation {{name}}", "계산 {{name}}"],
  "problem.within": ["{{outer}}, {{inner}}", "{{outer}}, {{inner}}"],
  "problem.atField": ["{{place}}, {{field}}: {{reason}}", "{{place}}, {{field}}: {{reason}}"],
  "problem.atItem": ["{{place}}: {{reason}}", "{{place}}: {{reason}}"],
  "problem.missing": ["a value is missing.", "값이 없습니다."],
  "problem.notNumber": ["{{given}} is not a number.", "{{given}}은(는) 숫자가 아닙니다."],
  "problem.notWhole": ["it must be a whole number.", "정수여야 합니다."],
  "problem.notText": [
    "{{given}} must be text, in quotation marks.",
    "{{given}}은(는) 따옴표로 묶은 문자열이어야 합니다.",
  ],
  "problem.notList": ["it must be a list.", "목록이어야 합니다."],
  "problem.notObject": ["it must be an object with named fields.", "이름이 있는 필드로 된 객체여야 합니다."],
  "problem.notOneOf": [
    "{{given}} is not one of {{choices}}.",
    "{{given}}은(는) 쓸 수 없습니다. 가능한 값: {{choices}}.",
  ],
  "problem.notPositive": ["it must be greater than zero.", "0보다 커야 합니다."],
  "problem.tooSmall": ["it must be at least {{limit}}.", "{{limit}} 이상이어야 합니다."],
  "problem.tooBig": ["it must be at most {{limit}}.", "{{limit}} 이하여야 합니다."],
  "problem.noRoom": [
    "the other sizes leave less than {{limit}} for it.",
    "다른 치수에 맞추려면 {{limit}}보다 작아야 합니다.",
  ],
  "problem.tooFew": ["it needs at least {{limit}}.", "{{limit}}개 이상 필요합니다."],
  "problem.tooMany": ["it may hold at most {{limit}}.", "{{limit}}개까지만 쓸 수 있습니다."],
  "problem.tooLong": ["it may be at most {{limit}} characters long.", "{{limit}}자까지만 쓸 수 있습니다."],
  "problem.misspelt": [
    '"{{name}}" is not known. Did you mean "{{nearest}}"?',
    '"{{name}}"은(는) 알 수 없는 이름입니다. "{{nearest}}"이(가) 아닌지 확인하십시오.',
  ],
  "problem.unknownName": ['"{{name}}" is not known here.', '"{{name}}"은(는) 여기에 쓸 수 없는 이름입니다.'],
  "problem.duplicate": [
    'the name "{{name}}" is a duplicate; each must have its own.',
    '이름 "{{name}}"이(가) 중복됩니다.',
  ],
  "problem.ringCrosses": [
    "the ring crosses or touches itself, in the edges that start at vertices {{first}} and {{second}}.",
    "{{first}}번과 {{second}}번 꼭짓점에서 시작하는 두 변이 교차하거나 맞닿습니다.",
  ],
  "problem.ringNoArea": ["the ring encloses no area.", "둘러싼 면적이 없습니다."],
  "problem.voidOutside": [
    "it must lie wholly inside the outline, clear of its edges.",
    "외곽선에 닿지 않고 그 안쪽에 있어야 합니다.",
  ],
  "problem.voidsOverlap": ["it overlaps or touches number {{other}}.", "{{other}}번과 겹치거나 맞닿습니다."],
  "problem.plateOutside": [
    "the plate crosses the edge of the section, or lies outside it.",
    "지압판이 단면의 연단을 벗어납니다.",
  ],
  "problem.plateOverVoid": [
    "the plate lies across void {{hole}} of the end face.",
    "지압판이 단부면의 {{hole}}번 중공부에 걸칩니다.",
  ],
  "problem.platesOverlap": [
    'the plate overlaps that of anchor "{{other}}".',
    '지압판이 정착구 "{{other}}"의 지압판과 겹칩니다.',
  ],
  "problem.ductTooWide": ["the duct must be smaller than the plate.", "덕트는 지압판보다 작아야 합니다."],
  "problem.noForce": [
    "it is missing. Give the jacking force, or the strands and their jacking stress.",
    "값이 없습니다. 긴장력을 입력하거나 강연선 수와 긴장응력을 입력하십시오.",
  ],
  "problem.forceTwice": [
    "give the force, or the strands and their jacking stress, but not both.",
    "긴장력과 강연선 수·긴장응력 중 한쪽만 입력하십시오.",
  ],
  "problem.overStrength": [
    "it is above the strand's tensile strength, {{strength}}.",
    "강연선의 인장강도 {{strength}}를 넘습니다.",
  ],
  "problem.unknownAnchor": ['there is no anchor "{{name}}".', '정착구 "{{name}}"이(가) 없습니다.'],
  "problem.anchorTwice": ['anchor "{{name}}" is stressed twice.', '정착구 "{{name}}"을(를) 두 번 긴장합니다.'],
  "problem.anchorsLeftOut": [
    "it leaves out {{names}}; every anchor must be stressed once.",
    "{{names}}이(가) 빠졌습니다. 모든 정착구를 한 번씩 긴장해야 합니다.",
  ],
  "problem.unknownOrder": ['there is no order "{{name}}".', '긴장순서 "{{name}}"이(가) 없습니다.'],
  "problem.unknownMaterial": ['there is no material "{{name}}".', '재료 "{{name}}"이(가) 없습니다.'],
  "problem.wrongMaterial": [
    'material "{{name}}" is not of the kind "{{kind}}".',
    '재료 "{{name}}"의 종류가 "{{kind}}"이(가) 아닙니다.',
  ],
  "problem.faultyMaterial": ['material "{{name}}" has an error.', '재료 "{{name}}"에 오류가 있습니다.'],
  "problem.steelTwice": [
    "entry #{{other}} already gives the steel of this place.",
    "같은 위치의 철근이 #{{other}}에 이미 있습니다.",
  ],
  "problem.zoneHasNoAnchors": [
    "this zone belongs to the whole section, so it takes no anchors.",
    "단면 전체에 대한 구역이므로 정착구를 지정할 수 없습니다.",
  ],
  "problem.outsideRange": ["the formula holds only for {{condition}}.", "이 식은 {{condition}}일 때만 성립합니다."],
  "problem.noValue": [
    "the formula has no finite value for these numbers.",
    "이 입력으로는 유한한 값이 나오지 않습니다.",
  ],
  "problem.failed": ["it could not be calculated ({{detail}}).", "계산할 수 없습니다({{detail}})."],
  "warning.plateTouches": [
    "the plate touches an edge, which leaves no cover there.",
    "지압판이 연단에 닿아 피복이 없습니다.",
  ],
  "warning.plateOnDiaphragm": [
    "the plate bears on the diaphragm, with a void behind it. The diaphragm's bending and punching are not checked.",
    "지압판 뒤가 중공부여서 격벽이 힘을 받습니다. 격벽의 휨과 뚫림전단은 검토하지 않습니다.",
  ],
  "warning.steep": [
    "above 20° the methods are outside the range that they were made for.",
    "20°를 넘으면 계산 방법의 적용 범위를 벗어납니다.",
  ],
  "warning.highJacking": [
    "it is above 80 % of the strand's tensile strength, {{strength}}.",
    "강연선 인장강도 {{strength}}의 80 %를 넘습니다.",
  ],
  "warning.smallForce": [
    "it is under 10 kN. In a file, forces are in newtons.",
    "10 kN보다 작습니다. 파일에서 힘의 단위는 N입니다.",
  ],
  "warning.tiny": [
    "the section is under 100 mm across. In a file, lengths are in millimetres.",
    "단면이 100 mm보다 작습니다. 파일에서 길이의 단위는 mm입니다.",
  ],
  "warning.aboveFck": [
    "it is above the concrete's specified strength, {{fck}}.",
    "콘크리트의 설계기준압축강도 {{fck}}보다 큽니다.",
  ],
  "warning.steelUnused": [
    "no line of the steel schedule takes this entry, so it is not counted.",
    "철근표에 해당하는 줄이 없어 이 배근은 산입하지 않습니다.",
  ],
  "warning.outsideRange": ["the formula is meant for {{condition}}.", "이 식의 적용 범위는 {{condition}}입니다."],
  "severity.error": ["Error", "오류"],
  "severity.warning": ["Warning", "경고"],
} as const;
