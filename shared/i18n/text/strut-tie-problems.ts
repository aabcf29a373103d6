export const strutTieProblems = {
  "item.strutTieModels": ["Strut-and-tie model {{name}}", "스트럿-타이 모델 {{name}}"],
  "item.nodes": ["node {{name}}", "절점 {{name}}"],
  "item.members": ["member {{name}}", "부재 {{name}}"],
  "item.zones": ["thickness zone {{name}}", "두께 구역 {{name}}"],
  "item.combinations": ["combination {{name}}", "하중조합 {{name}}"],
  "item.factors": ["factor {{name}}", "계수 {{name}}"],
  "item.crackSteel": ["crack-control steel {{name}}", "균열제어 철근 {{name}}"],
  "problem.unknownNode": ['there is no node "{{name}}".', '절점 "{{name}}"이(가) 없습니다.'],
  "problem.noComponent": ["give fx, fy or both.", "fx, fy 중 하나 이상을 입력하십시오."],
  "problem.needsCase": [
    "the model has combinations, so every load needs a load case.",
    "하중조합이 있으므로 모든 하중에 하중경우가 필요합니다.",
  ],
  "problem.caseTwice": [
    'load case "{{name}}" is already in this combination.',
    '하중경우 "{{name}}"은(는) 이미 이 조합에 있습니다.',
  ],
  "problem.needsPlate": ["give the plate's length too.", "지압판의 길이도 입력하십시오."],
  "problem.zeroLength": [
    'it has zero length: its nodes "{{from}}" and "{{to}}" are at the same place.',
    '길이가 0입니다. 절점 "{{from}}"과(와) "{{to}}"의 위치가 같습니다.',
  ],
  "problem.sameEnds": [
    'member "{{other}}" already joins these two nodes.',
    '부재 "{{other}}"이(가) 이미 이 두 절점을 잇고 있습니다.',
  ],
  "problem.noMembers": [
    "there are none yet. Draw members between the nodes, or generate a truss.",
    "아직 없습니다. 절점 사이에 부재를 그리거나 트러스를 자동 생성하십시오.",
  ],
  "problem.needsBody": [
    "Yun's model reads the stresses in the concrete, so it needs an outline with every load and support inside it.",
    "Yun의 방법은 콘크리트의 응력을 읽으므로, 모든 하중과 지점을 포함하는 외곽선이 필요합니다.",
  ],
  "problem.directionTwice": [
    "the other entry already gives the bars of this direction.",
    "이 방향의 철근은 다른 항목에 이미 있습니다.",
  ],
  "problem.looseNode": [
    "it is a loose node: no member meets it. Join it to the truss, or delete it.",
    "어느 부재에도 연결되지 않은 절점입니다. 트러스에 연결하거나 삭제하십시오.",
  ],
  "problem.slides": [
    "a support is missing, so there is no equilibrium: nothing holds the loads' {{force}} along {{axis}}.",
    "지점이 부족하여 평형이 되지 않습니다. {{axis}} 방향 하중 {{force}}을(를) 지지하는 것이 없습니다.",
  ],
  "problem.turns": [
    "a support is missing, so there is no equilibrium: nothing keeps the loads' {{moment}} from turning the truss.",
    "지점이 부족하여 평형이 되지 않습니다. 하중의 모멘트 {{moment}}에 의한 회전을 막는 것이 없습니다.",
  ],
  "problem.unbalanced": [
    "there is no equilibrium. The truss is a mechanism, and {{force}} ({{share}} % of the largest load) is left unbalanced here, at {{direction}} anticlockwise from +x. Add a member, or fit the nodes to the load.",
    "평형이 되지 않습니다. 트러스가 불안정하며, 이 절점에 {{force}}(최대 하중의 {{share}} %)이(가) +x에서 반시계 방향 {{direction}}로 남습니다. 부재를 추가하거나 절점을 하중에 맞추십시오.",
  ],
  "problem.inCombination": ['in combination "{{name}}", {{reason}}', '하중조합 "{{name}}"에서 {{reason}}'],
  "problem.nothingToCarry": [
    "a truss is generated for loads, and there are none.",
    "트러스는 하중에 대해 생성되는데, 하중이 없습니다.",
  ],
  "problem.tooManyToGenerate": [
    "a truss is generated for at most {{limit}} nodes with a load or a support.",
    "하중이나 지점이 있는 절점이 {{limit}}개 이하일 때만 트러스를 생성합니다.",
  ],
  "problem.loadNotCarried": [
    "no member would carry this load: it is zero, is in no combination, or goes straight into a support. Remove it until the truss is generated.",
    "이 하중을 받는 부재가 없습니다. 하중이 0이거나, 어느 조합에도 없거나, 지점으로 바로 전달됩니다. 트러스를 생성할 때까지 이 하중을 빼십시오.",
  ],
  "problem.outsideOutline": ["it is outside the concrete.", "콘크리트 밖에 있습니다."],
  "problem.noLayout": [
    "no truss was found inside the concrete with its ties level, upright or along a surface. Move the loaded nodes and the supports further in, give them plates that fit, or draw the truss.",
    "타이가 수평, 수직 또는 표면 방향인 트러스를 콘크리트 안에서 찾지 못했습니다. 하중 절점과 지점을 더 안쪽으로 옮기고 맞는 지압판을 주거나, 트러스를 직접 그리십시오.",
  ],
  "warning.caseUnused": [
    'load case "{{name}}" is in no combination, so this load does not act.',
    '하중경우 "{{name}}"은(는) 어느 조합에도 없어 이 하중은 작용하지 않습니다.',
  ],
  "warning.nodeOnMember": [
    'it lies on member "{{name}}" without being joined to it.',
    '부재 "{{name}}" 위에 있지만 연결되어 있지 않습니다.',
  ],
} as const;
