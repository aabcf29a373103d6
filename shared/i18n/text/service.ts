export const service = {
  "combination.permanent": ["under permanent load", "지속하중"],
  "combination.serviceI": ["in Service I", "사용하중조합-I"],
  "combination.serviceIII": ["in Service III", "사용하중조합-III"],
  "combination.serviceV": ["in Service V", "사용하중조합-V"],
  "combination.characteristic": ["in the characteristic combination", "특성조합"],
  "combination.frequent": ["in the frequent combination", "빈번조합"],
  "combination.quasiPermanent": ["in the quasi-permanent combination", "준영구조합"],
  "phase.jacking": ["at the jack", "긴장 시"],
  "phase.transfer": ["at transfer", "도입 직후"],
  "phase.atAnchor": ["at its anchor after seating", "정착 직후 정착구"],
  "phase.stage": ["in construction", "시공 중"],
  "check.service.compression": ["{{name}}: compression {{when}}", "{{name}}: 압축응력, {{when}}"],
  "check.service.tension": ["{{name}}: tension {{when}}", "{{name}}: 인장응력, {{when}}"],
  "check.service.decompression": ["{{name}}: no tension {{when}}", "{{name}}: 영응력, {{when}}"],
  "check.service.tendon": ["Tendon {{name}} {{when}}", "텐던 {{name}}, {{when}}"],
  "text.stationAndDay": ["{{x}}, {{day}}", "{{x}}, {{day}}"],
  "girderVerdict.within": ["Stresses within limits", "응력 한계 만족"],
  "girderVerdict.withinSoFar": ["Within limits, with cautions", "응력 한계 만족, 유의사항 있음"],
  "girderVerdict.exceeded": ["A stress limit is passed", "응력 한계 초과"],
  "finding.faulty.liveLoad": [
    "The live load has an error, so neither it nor the service checks are calculated.",
    "활하중에 오류가 있어 활하중과 사용성 검토를 계산하지 않았습니다.",
  ],
  "finding.faulty.service": [
    "The service checks have an error in their input, and are not made.",
    "사용성 검토의 입력에 오류가 있어 검토하지 않았습니다.",
  ],
  "finding.faulty.stressing": [
    "The stressing sheet has an error in its input, and is shown without that field.",
    "긴장 관리표의 입력에 오류가 있어 그 항목을 빼고 표시합니다.",
  ],
  "finding.noTraffic": [
    "No live load is given, so the service checks are for permanent load alone.",
    "활하중이 없어 사용성 검토는 지속하중만에 대한 것입니다.",
  ],
  "finding.elongation": [
    "The measured elongation is outside its tolerance: {{names}}. The analysis still uses the assumed friction.",
    "측정 신장량이 허용오차를 벗어납니다: {{names}}. 해석에는 가정한 마찰계수를 그대로 씁니다.",
  ],
  "finding.liveUplift": [
    "Under live load the support at {{x}} must hold the girder down with {{force}}.",
    "활하중이 작용하면 {{x}}의 지점에 {{force}}의 부반력이 생깁니다.",
  ],
  "remark.readAsEurocode": [
    "KDS Eq. 1.5-9 is read with 0.75 fpu, as in EN 1992. As printed, with 0.75 fpy, the tendons' limit at transfer is lower.",
    "KDS 식 1.5-9는 EN 1992와 같이 0.75 fpu로 읽었습니다. 인쇄된 대로 0.75 fpy로 읽으면 도입 직후의 긴장재 한계가 더 낮습니다.",
  ],
  "remark.asPrinted": [
    "KDS Eq. 1.5-9 is taken as printed, with 0.75 fpy, which is probably a misprint on the safe side.",
    "KDS 식 1.5-9는 인쇄된 대로 0.75 fpy를 썼습니다. 안전측의 오기로 보입니다.",
  ],
  "remark.noLoadModel": [
    "The traffic is the vehicle that was chosen, not a load model of EN 1991-2.",
    "활하중은 선택한 차량이며 EN 1991-2의 하중 모델이 아닙니다.",
  ],
  "remark.serviceScope": [
    "Ultimate flexure and shear are not checked. Nor are temperature, wind, settlement, crack widths, fatigue, principal tension, shear lag, or the stress of bars in service. Structural steel is held only against yield.",
    "극한 휨과 전단은 검토하지 않습니다. 온도, 바람, 지점침하, 균열폭, 피로, 주인장응력, 전단지연, 사용 상태의 철근 응력도 검토하지 않습니다. 강재는 항복에 대해서만 검토합니다.",
  ],
  "remark.liveScope": [
    "The live load is not in the stresses or the verdict until service checks are asked for. Ultimate flexure and shear are not checked.",
    "사용성 검토를 켜기 전에는 활하중이 응력과 판정에 들어가지 않습니다. 극한 휨과 전단은 검토하지 않았습니다.",
  ],
  "problem.noAxles": ["a custom vehicle needs at least one axle.", "사용자 차량에는 축이 하나 이상 있어야 합니다."],
  "problem.firstAxle": [
    "the first axle has none before it. Leave this empty.",
    "첫 번째 축에는 앞 축이 없습니다. 비워 두세요.",
  ],
  "problem.tooLongForLive": [
    "influence lines are drawn for at most {{limit}} stations. Use fewer divisions or spans.",
    "영향선은 위치 {{limit}}개까지 구합니다. 분할 수나 경간 수를 줄이세요.",
  ],
  "warning.customOnly": ["only a custom vehicle uses it.", "사용자 차량에만 쓰입니다."],
  "problem.opensOutside": [
    "traffic acts on the finished girder, so it must be from day {{built}} to day {{end}}.",
    "활하중은 완성된 거더에 작용하므로 {{built}}일부터 {{end}}일 사이여야 합니다.",
  ],
  "problem.calibrationFalls": [
    "its force and its pressure must both be more than in the row before.",
    "힘과 압력은 모두 앞 행보다 커야 합니다.",
  ],
  "problem.notCalibrated": [
    'it covers {{least}} to {{most}}, and tendon "{{name}}" is jacked to {{force}}. A pressure is never extrapolated.',
    '검교정 범위는 {{least}} ~ {{most}}인데 텐던 "{{name}}"의 긴장력은 {{force}}입니다. 압력은 외삽하지 않습니다.',
  ],
  "problem.jackedOnly": [
    "it is only for the stressing of a post-tensioned tendon.",
    "포스트텐션 텐던의 긴장에만 쓰입니다.",
  ],
  "problem.nothingBefore": [
    "the event before it must stress another tendon on the same day.",
    "바로 앞 사건이 같은 날 다른 텐던을 긴장하는 것이어야 합니다.",
  ],
  "problem.notCompleted": [
    "a later event on the same day must take this tendon further.",
    "같은 날의 뒤 사건에서 이 텐던을 더 긴장해야 합니다.",
  ],
  "check.service.steel": ["{{name}}: yield under all traffic", "{{name}}: 전 활하중에서의 항복"],
} as const;
