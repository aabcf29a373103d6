export const strutTie = {
  "barDirection.horizontal": ["horizontal", "수평"],
  "barDirection.vertical": ["vertical", "수직"],
  "check.strutAtNode": ["Width of strut {{name}} at {{node}}", "절점 {{node}}에서 스트럿 {{name}}의 폭"],
  "check.strutAtCorner": ["Width of strut {{name}} at a corner", "모서리에서 스트럿 {{name}}의 폭"],
  "check.strutAngle": ["Angle between {{name}} and {{tie}}", "{{name}}과(와) {{tie}} 사이의 각"],
  "check.nodeFace": ["Node {{node}} ({{nodeClass}}): {{face}}", "절점 {{node}} ({{nodeClass}}): {{face}}"],
  "check.overlap": ["Room between struts {{first}} and {{second}}", "스트럿 {{first}}과(와) {{second}} 사이의 간격"],
  "check.tieSteel": ["Steel of tie {{name}}", "타이 {{name}}의 철근량"],
  "check.tieStrand": ["Strand of tie {{name}}", "타이 {{name}}의 긴장재"],
  "check.tieRoom": ["Room for the bars of {{name}}", "{{name}}의 철근 배치 공간"],
  "check.tieAnchorage": ["Anchorage of {{name}} at {{node}}", "절점 {{node}}에서 {{name}}의 정착"],
  "check.crackRatio": ["Crack-control steel, {{way}}", "{{way}} 균열제어 철근량"],
  "check.crackSpacing": ["Spacing of crack-control steel, {{way}}", "{{way}} 균열제어 철근의 간격"],
  "face.strut": ["strut {{name}}", "스트럿 {{name}}"],
  "face.tie": ["tie {{name}}", "타이 {{name}}"],
  "face.bearing": ["bearing", "지압면"],
  "face.pull": ["pull from outside", "외부 인장력"],
  "face.length": ["cut along its length", "길이 방향 절단면"],
  "face.depth": ["cut along its depth", "깊이 방향 절단면"],
  "text.combination": ["Combination {{name}}", "하중조합 {{name}}"],
  "fault.nodeOutside": ["Node {{name}} is outside the concrete.", "절점 {{name}}이(가) 콘크리트 밖에 있습니다."],
  "fault.memberOutside": ["Member {{name}} leaves the concrete.", "부재 {{name}}이(가) 콘크리트를 벗어납니다."],
  "fault.plateOverhangs": [
    "The plate of node {{name}} reaches past the concrete.",
    "절점 {{name}}의 지압판이 콘크리트를 벗어납니다.",
  ],
  "fault.platesOverlap": [
    "The plates of nodes {{first}} and {{second}} overlap. Nodes that share a plate each take their part of it.",
    "절점 {{first}}과(와) {{second}}의 지압판이 겹칩니다. 한 지압판을 나누어 쓰는 절점에는 각자의 몫만 입력하십시오.",
  ],
  "fault.strutsCross": [
    "Struts {{first}} and {{second}} cross without a node.",
    "스트럿 {{first}}과(와) {{second}}이(가) 절점 없이 교차합니다.",
  ],
  "open.noForces": ["No member carries force.", "힘을 받는 부재가 없습니다."],
  "open.noBody": [
    "The concrete is not drawn, so no width, nodal zone or anchorage is checked.",
    "콘크리트 외곽선이 없어 폭, 절점영역, 정착을 검토하지 않았습니다.",
  ],
  "open.noPlate": [
    "A load or support has no plate, so its bearing is not checked: {{names}}.",
    "지압판이 없어 지압을 검토하지 않은 하중 또는 지점이 있습니다: {{names}}.",
  ],
  "open.noBars": ["Bars are not yet given for {{names}}.", "다음 타이의 철근이 아직 입력되지 않았습니다: {{names}}."],
  "open.noCrackSteel": [
    "This code requires crack-control steel in both directions, and it is not yet given.",
    "이 기준은 두 방향의 균열제어 철근을 요구하는데, 아직 입력되지 않았습니다.",
  ],
  "remark.emptied": [
    "The stiffness iteration leaves no tension in {{names}}, where a truss of equal members has some. Expect cracks there, or give those members a stiffness.",
    "강성 반복계산 결과 {{names}}에 인장력이 남지 않았으나, 강성이 같은 트러스에서는 인장을 받습니다. 그곳의 균열을 예상하거나 그 부재에 강성을 입력하십시오.",
  ],
  "remark.notSettled": [
    "The stiffness iteration did not settle. The forces are in equilibrium, but are not quite those of the required areas.",
    "강성 반복계산이 수렴하지 않았습니다. 부재력은 평형을 만족하지만 필요 단면적에 정확히 대응하지는 않습니다.",
  ],
  "remark.nearMechanism": [
    "Some forces are more than 20 times the loads: the truss is nearly a mechanism.",
    "일부 부재력이 하중의 20배를 넘습니다. 트러스가 거의 불안정합니다.",
  ],
  "remark.flatStruts": [
    "{{names}}: less than 25° to a tie. This code sets no limit, but ACI 318 and AASHTO would not allow it.",
    "{{names}}: 타이와 이루는 각이 25° 미만입니다. 이 기준에는 제한이 없으나 ACI 318과 AASHTO는 허용하지 않습니다.",
  ],
  "remark.lowerFactor": [
    "{{names}}: the lower factor is taken, for want of crack-control steel.",
    "{{names}}: 균열제어 철근이 부족하여 낮은 계수를 적용했습니다.",
  ],
  "remark.confined": [
    "{{names}}: the strength counts on the confining steel listed, which is in addition to all other steel.",
    "{{names}}: 표의 구속철근을 전제로 한 강도이며, 이 철근은 다른 철근에 추가로 배치해야 합니다.",
  ],
  "remark.confinementCapped": [
    "{{names}}: confinement is counted only up to the cylinder strength.",
    "{{names}}: 구속효과는 원주공시체 강도까지만 고려했습니다.",
  ],
  "remark.endsByDetail": [
    "{{names}}: anchored by closed stirrups or by plates, whose details are not checked.",
    "{{names}}: 폐쇄스터럽 또는 정착판으로 정착하며, 그 상세는 검토하지 않았습니다.",
  ],
  "remark.prestressAsLoad": [
    "{{names}}: this code counts only the rise of the strand's stress. The prestress itself must be among the loads. The strand's anchorage is not checked.",
    "{{names}}: 이 기준은 긴장재 응력의 증가분만 고려합니다. 프리스트레스 자체는 하중으로 입력해야 합니다. 긴장재의 정착은 검토하지 않았습니다.",
  ],
  "remark.prestressInTie": [
    "{{names}}: the prestress is counted in the tie's resistance, so it must not be among the loads too. The strand's anchorage is not checked.",
    "{{names}}: 프리스트레스를 타이의 강도에 포함했으므로 하중으로 중복 입력하면 안 됩니다. 긴장재의 정착은 검토하지 않았습니다.",
  ],
  "remark.narrowPlate": [
    "{{names}}: the plate is narrower than the concrete, so the force also spreads across the thickness. That needs a model of its own.",
    "{{names}}: 지압판이 콘크리트보다 좁아 힘이 두께 방향으로도 퍼집니다. 이는 별도의 모델로 검토해야 합니다.",
  ],
  "remark.loadsAsGiven": [
    "There are no combinations: all loads act together, and are taken as already factored.",
    "하중조합이 없습니다. 모든 하중이 함께 작용하며, 이미 계수가 곱해진 것으로 봅니다.",
  ],
  "remark.trussUnconfirmed": [
    "† rests on a clause that was not compared with the source's own text.",
    "†는 원문과 대조하지 못한 조항에 근거합니다.",
  ],
  "remark.trussScope": [
    "Not checked: self-weight unless it is among the loads, forces out of the plane, a code's least steel and its limit on shear, crack widths and fatigue.",
    "검토하지 않은 것: 하중으로 입력하지 않은 자중, 면외 힘, 기준의 최소철근량과 전단력 상한, 균열폭, 피로.",
  ],
  "fit.asDrawn": [
    "Every width fits already, so no node has moved.",
    "모든 폭이 이미 들어맞아 절점을 옮기지 않았습니다.",
  ],
  "fit.noBody": [
    "The concrete is not drawn, so there is nothing to fit the nodes into.",
    "콘크리트 외곽선이 없어 절점을 맞출 대상이 없습니다.",
  ],
  "fit.moved": [
    "Every width now fits. Nodes moved by up to {{moved}}, and the ties' steel went from {{before}} to {{after}}.",
    "이제 모든 폭이 들어맞습니다. 절점이 최대 {{moved}} 이동했고, 타이 철근량은 {{before}}에서 {{after}}이(가) 되었습니다.",
  ],
  "fit.balanced": [
    "The truss is now in equilibrium. Nodes moved by up to {{moved}}.",
    "이제 트러스가 평형을 이룹니다. 절점이 최대 {{moved}} 이동했습니다.",
  ],
  "fit.first": [
    "{{fault}} Put that right before fitting the nodes.",
    "{{fault}} 절점을 맞추기 전에 이것부터 고치십시오.",
  ],
  "fit.none": [
    "No fit exists near this drawing, so no node has moved. {{obstacle}} Try larger plates, thicker or stronger concrete, crack-control or confining steel, or another truss.",
    "이 배치 근처에는 들어맞는 해가 없어 절점을 옮기지 않았습니다. {{obstacle}} 더 큰 지압판, 더 두껍거나 강한 콘크리트, 균열제어·구속 철근 또는 다른 트러스를 시도하십시오.",
  ],
  "fit.obstacle": [
    "What stands in the way: {{check}}, with a ratio of {{ratio}}.",
    "걸리는 검토: {{check}}, 비 {{ratio}}.",
  ],
  "generate.made": [
    "A truss of {{members}} members was generated, whose ties need {{mass}} of steel. The least steel is not the least cracking: look for tension in the stress flow that no tie crosses.",
    "부재 {{members}}개의 트러스를 생성했으며, 타이에 필요한 철근량은 {{mass}}입니다. 최소 철근량이 최소 균열을 뜻하지는 않으므로, 응력흐름에서 타이가 없는 인장 구역을 확인하십시오.",
  ],
  "generate.unfitted": [
    "{{made}} Its nodes could not be fitted. {{obstacle}}",
    "{{made}} 절점은 맞추지 못했습니다. {{obstacle}}",
  ],
} as const;
