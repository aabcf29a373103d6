/** What each input means. A key names the field alone, or after its list or its kind of item. */
export const help = {
  "help.name": ["Printed at the head of every report.", "모든 보고서의 머리에 인쇄됩니다."],
  "help.designer": [
    "Printed in the title block, beside the place for a signature.",
    "표제란의 서명란 옆에 인쇄됩니다.",
  ],
  "help.checker": ["Printed in the title block, beside the place for a signature.", "표제란의 서명란 옆에 인쇄됩니다."],
  "help.date": [
    "Left empty, the report has the day on which it is made.",
    "비워 두면 보고서를 만든 날짜가 들어갑니다.",
  ],
  "help.id": [
    "Its name in tables, drawings and messages. Each in a list needs its own.",
    "표, 그림, 메시지에 쓰이는 이름입니다. 한 목록에서 겹치면 안 됩니다.",
  ],
  "help.kind": ["It decides which other inputs there are.", "종류에 따라 나머지 입력 항목이 정해집니다."],
  "help.fck": [
    "Specified compressive strength of a cylinder at 28 days.",
    "재령 28일의 원주형 공시체 설계기준압축강도입니다.",
  ],
  "help.model": [
    "The code whose creep, shrinkage and growth of strength are used in girders.",
    "거더에 쓸 크리프, 건조수축, 강도 발현의 설계기준입니다.",
  ],
  "help.cement": [
    "How fast it hardens. It changes early strength, creep and shrinkage.",
    "경화 속도입니다. 초기 강도, 크리프, 건조수축이 달라집니다.",
  ],
  "help.humidity": ["Mean relative humidity of the air around the girder.", "거더 주변 공기의 평균 상대습도입니다."],
  "help.unitWeight": ["Weight of a unit volume, for self-weight.", "자중 산정에 쓰는 단위체적당 중량입니다."],
  "help.poisson": [
    "Poisson's ratio, for the elastic fields of an anchorage.",
    "정착부 탄성해석에 쓰는 푸아송비입니다.",
  ],
  "help.curing": [
    "It sets when drying starts, and in some models how strength grows.",
    "건조 시작일과, 일부 모델에서는 강도 발현을 정합니다.",
  ],
  "help.density": [
    "Mass of the plain concrete, for its modulus only.",
    "탄성계수 산정에만 쓰는 무근 콘크리트의 단위질량입니다.",
  ],
  "help.E": [
    "Modulus of elasticity; of concrete, as measured at 28 days.",
    "탄성계수입니다. 콘크리트는 재령 28일의 실측값입니다.",
  ],
  "help.ultimateCreep": [
    "Your own final creep coefficient, in place of the model's.",
    "모델 값 대신 쓸 극한 크리프계수입니다.",
  ],
  "help.ultimateShrinkage": [
    "Your own final shrinkage strain, which is negative.",
    "모델 값 대신 쓸 극한 건조수축 변형률(음수)입니다.",
  ],
  "help.materials.fy": ["Specified yield strength.", "설계기준항복강도입니다."],
  "help.fpu": ["Specified tensile strength of the prestressing steel.", "긴장재의 설계기준인장강도입니다."],
  "help.fpy": ["Yield or proof strength of the prestressing steel.", "긴장재의 항복강도(내력)입니다."],
  "help.materials.relaxation": [
    "The code and the class whose loss of stress at constant length is used.",
    "일정한 길이에서의 응력 손실을 구할 기준과 등급입니다.",
  ],
  "help.relaxationK": [
    "The divisor in AASHTO's relaxation: 45 for low-relaxation strand, 10 for other.",
    "AASHTO 릴랙세이션 식의 분모입니다. 저릴랙세이션 강연선은 45, 그 밖에는 10입니다.",
  ],
  "help.rho1000": [
    "Relaxation after 1,000 hours, from the strand's certificate.",
    "시험성적서의 1,000시간 릴랙세이션 값입니다.",
  ],
  "help.supports.x": ["Station of the bearing along the girder.", "거더를 따라 잰 받침의 위치입니다."],
  "help.hinge": [
    "No moment passes here until the timeline connects the two sides.",
    "시공 일정에서 연속화하기 전까지 이 위치는 모멘트를 전달하지 않습니다.",
  ],
  "help.material": ["One of the project's materials.", "프로젝트의 재료 중 하나입니다."],
  "help.parts.from": [
    "Station where the part starts. Before the first support it overhangs.",
    "부분 단면이 시작하는 위치입니다. 첫 지점보다 앞이면 내민 부분이 됩니다.",
  ],
  "help.parts.to": [
    "Station where the part ends. Past the last support it overhangs.",
    "부분 단면이 끝나는 위치입니다. 마지막 지점보다 뒤면 내민 부분이 됩니다.",
  ],
  "help.castDay": [
    "The day of the timeline from which its age is counted.",
    "재령을 세기 시작하는 시공 일정상의 날입니다.",
  ],
  "help.dryingDay": [
    "The day when curing ends and drying shrinkage starts.",
    "양생이 끝나고 건조수축이 시작되는 날입니다.",
  ],
  "help.notionalSize": [
    "Twice the area over the perimeter that dries. Thinner parts creep and shrink more.",
    "단면적의 2배를 대기에 노출된 둘레로 나눈 값입니다. 얇을수록 크리프와 건조수축이 큽니다.",
  ],
  "help.outline": [
    "A vertex of the edge: x across and y up. Go round in either direction.",
    "외곽선의 꼭짓점입니다. x는 가로, y는 위쪽이며 도는 방향은 상관없습니다.",
  ],
  "help.voids": [
    "A vertex of a hole, which must lie wholly inside the outline.",
    "중공부의 꼭짓점입니다. 중공부는 외곽선 안에 완전히 들어가야 합니다.",
  ],
  "help.tapers.from": [
    "Station from which the taper's own outline holds in full.",
    "변단면의 외곽선이 그대로 적용되기 시작하는 위치입니다.",
  ],
  "help.tapers.to": [
    "Station up to which the taper's own outline holds in full.",
    "변단면의 외곽선이 그대로 적용되는 마지막 위치입니다.",
  ],
  "help.transition": [
    "On each side, the length over which it changes to the part's outline.",
    "양쪽에서 본래 외곽선으로 바뀌어 가는 길이입니다.",
  ],
  "help.parts.area": ["Area of all the bars in this layer.", "이 층에 있는 철근 전체의 단면적입니다."],
  "help.parts.y": ["Height of the layer, in the section's coordinates.", "단면 좌표로 나타낸 철근 층의 높이입니다."],
  "help.tendons.type": [
    "Stressed against hardened concrete, or on a bed before casting.",
    "굳은 콘크리트에 긴장하는지, 타설 전에 긴장대에서 긴장하는지 정합니다.",
  ],
  "help.tendons.area": ["Area of all its strands.", "강연선 전체의 단면적입니다."],
  "help.jackingForce": [
    "Force at the jack, before friction, seating and shortening.",
    "마찰, 정착장치 활동, 탄성수축 손실 전의 잭 긴장력입니다.",
  ],
  "help.jackFrom": [
    "The end that is pulled. Friction lowers the force away from it.",
    "잭으로 당기는 쪽입니다. 여기서 멀어질수록 마찰로 긴장력이 줄어듭니다.",
  ],
  "help.friction": [
    "Coefficient of friction, on the angle that the tendon turns.",
    "텐던의 각변화에 곱하는 곡률마찰계수입니다.",
  ],
  "help.wobble": [
    "Friction from unintended waves in the duct, for each unit of length.",
    "덕트의 의도하지 않은 굴곡에 의한 단위길이당 마찰입니다.",
  ],
  "help.wobbleConvention": [
    "Whether wobble is a loss, μθ + Kx, or an angle, μ(θ + kx).",
    "파상마찰을 손실(μθ + Kx)로 볼지 각도(μ(θ + kx))로 볼지 정합니다.",
  ],
  "help.anchorSet": ["How far the wedges draw in as the jack lets go.", "잭을 풀 때 쐐기가 빨려 들어가는 길이입니다."],
  "help.duct": ["Outer diameter of the duct.", "덕트의 바깥지름입니다."],
  "help.ducts": [
    "How many ducts of that size this tendon stands for, side by side.",
    "이 텐던이 대표하는, 나란히 놓인 덕트의 수입니다.",
  ],
  "help.transferLength": [
    "Over this length from each bonded end, the strands build up their force.",
    "부착이 시작되는 양 끝에서 긴장력이 전달되는 길이입니다.",
  ],
  "help.debondStart": [
    "Length that is sheathed, and carries no force, at the start.",
    "시점 쪽에서 부착을 막아 힘을 받지 않는 길이입니다.",
  ],
  "help.debondEnd": [
    "Length that is sheathed, and carries no force, at the end.",
    "종점 쪽에서 부착을 막아 힘을 받지 않는 길이입니다.",
  ],
  "help.offset": [
    "Its x in the section at its first point. It places the linked anchor.",
    "첫 점에서의 단면 x 좌표입니다. 연결된 정착구의 위치가 됩니다.",
  ],
  "help.endOffset": ["Its x in the section at its last point.", "마지막 점에서의 단면 x 좌표입니다."],
  "help.profile.x": [
    "Station of the point. Each must lie beyond the one before.",
    "점의 위치입니다. 앞 점보다 뒤에 있어야 합니다.",
  ],
  "help.profile.y": [
    "Height of the tendon in the section's coordinates, not from the centroid.",
    "단면 좌표로 나타낸 텐던의 높이입니다. 도심으로부터의 편심이 아닙니다.",
  ],
  "help.midY": [
    "Height half way from the point before. It makes that length a parabola.",
    "앞 점과의 중간에서의 높이입니다. 입력하면 그 구간이 포물선이 됩니다.",
  ],
  "help.uniform": ["Load on each unit of length, positive downward.", "단위길이당 하중이며 아래쪽이 양(+)입니다."],
  "help.loads.from": ["Station where the uniform load starts.", "등분포하중이 시작하는 위치입니다."],
  "help.loads.to": ["Station where the uniform load ends.", "등분포하중이 끝나는 위치입니다."],
  "help.points.x": ["Station of the point load.", "집중하중의 위치입니다."],
  "help.points.force": ["Its size, positive downward.", "하중의 크기이며 아래쪽이 양(+)입니다."],
  "help.day": [
    "Day of the timeline. Events of one day happen in the order of their rows.",
    "시공 일정상의 날입니다. 같은 날의 작업은 행 순서대로 일어납니다.",
  ],
  "help.do": ["What happens to the girder on that day.", "그날 거더에 하는 작업입니다."],
  "help.events.part": ["The part that it happens to.", "작업의 대상인 부분 단면입니다."],
  "help.events.tendon": ["The tendon that is stressed.", "긴장할 텐던입니다."],
  "help.events.load": ["The load that is put on or taken off.", "재하하거나 제거할 하중입니다."],
  "help.events.x": ["Station of the joint or the support.", "이음부나 지점의 위치입니다."],
  "help.events.together": [
    "Jacked at the same time as the tendon in the row above.",
    "윗행의 텐던과 동시에 긴장합니다.",
  ],
  "help.share": [
    "It stops at this share of its force, and a later step completes it.",
    "긴장력의 이 비율에서 멈추고 나중 단계에서 마저 긴장합니다.",
  ],
  "help.method": ["How creep is summed over the history of stress.", "응력 이력에 대해 크리프를 합산하는 방법입니다."],
  "help.creep": [
    "Off, the concrete does not creep. That is for comparison, not design.",
    "끄면 크리프를 무시합니다. 설계가 아닌 비교용입니다.",
  ],
  "help.shrinkage": [
    "Off, the concrete does not shrink. That is for comparison, not design.",
    "끄면 건조수축을 무시합니다. 설계가 아닌 비교용입니다.",
  ],
  "help.analysis.relaxation": [
    "Off, the tendons do not relax. That is for comparison, not design.",
    "끄면 릴랙세이션을 무시합니다. 설계가 아닌 비교용입니다.",
  ],
  "help.modulusGrowth": [
    "Off, the concrete has its 28-day modulus at every age.",
    "끄면 모든 재령에서 28일 탄성계수를 씁니다.",
  ],
  "help.endDay": ["The day up to which the girder is followed.", "거더를 해석하는 마지막 날입니다."],
  "help.analysis.steps": [
    "Time steps in all. More are slower, and closer to the exact answer.",
    "전체 시간 단계 수입니다. 많을수록 느리지만 정해에 가까워집니다.",
  ],
  "help.divisions": ["Into how many lengths each span is cut.", "한 경간을 나누는 수입니다."],
  "help.beta": [
    "Ageing coefficient in E/(1 + βΔφ), to be compared with the step-by-step result.",
    "E/(1 + βΔφ)의 재령계수이며 단계별 해석 결과와 비교됩니다.",
  ],
  "help.girderType": [
    "Chooses which of Yon & Kim's fitted coefficients is shown.",
    "Yon & Kim의 회귀식 중 어느 것을 표시할지 정합니다.",
  ],
  "help.days": [
    "A day for which you want results, besides those that are picked.",
    "자동으로 고른 날 외에 결과를 볼 날입니다.",
  ],
  "help.stations": [
    "A station at which you want results, besides those that are picked.",
    "자동으로 고른 위치 외에 결과를 볼 위치입니다.",
  ],
  "help.vehicle": [
    "The traffic that is moved over the finished girder, both ways.",
    "완성된 거더 위를 양방향으로 이동시키는 차량하중입니다.",
  ],
  "help.lanes": ["How many lanes are loaded together.", "동시에 재하하는 차로 수입니다."],
  "help.laneFactor": [
    "Lowers the load because not all lanes are full at once.",
    "모든 차로가 동시에 만재되지 않음을 반영하는 계수입니다.",
  ],
  "help.distribution": [
    "The share of all the lanes' effect that this girder takes.",
    "전체 차로의 하중효과 중 이 거더가 받는 비율입니다.",
  ],
  "help.impact": ["Dynamic allowance, on the axles only.", "차축하중에만 적용하는 충격 할증입니다."],
  "help.axles.force": ["Weight of the whole axle.", "차축 하나의 전체 하중입니다."],
  "help.axles.spacing": ["Distance from the axle before.", "앞 차축으로부터의 거리입니다."],
  "help.laneLoad": [
    "Uniform load of one lane, put wherever it adds to the effect.",
    "한 차로의 등분포하중이며 불리한 구간에만 재하됩니다.",
  ],
  "help.code": ["The code whose factors and limits are checked.", "계수와 한계값을 적용할 설계기준입니다."],
  "help.tensionClass": [
    "It sets under which combination the concrete may not be in tension, or how much.",
    "어느 하중조합에서 인장을 얼마나 허용할지 정합니다.",
  ],
  "help.openingDay": [
    "From this day traffic acts, and the service limits hold.",
    "이날부터 차량하중이 작용하고 사용 한계가 적용됩니다.",
  ],
  "help.liveFactor": [
    "On traffic, in Service III or the frequent combination.",
    "사용하중조합-III 또는 빈번 조합에서 차량하중에 곱하는 계수입니다.",
  ],
  "help.bondedSteel": [
    "AASHTO allows more tension at transfer where bars are designed to take it.",
    "철근이 인장력을 받도록 설계하면 AASHTO는 도입 시 더 큰 인장을 허용합니다.",
  ],
  "help.asPrinted": [
    "Takes KDS Eq. 1.5-9 with 0.75 fpy as printed, in place of 0.75 fpu.",
    "KDS 식 1.5-9를 0.75 fpu가 아니라 인쇄된 대로 0.75 fpy로 적용합니다.",
  ],
  "help.jack": [
    "The jack's name or number, printed on the stressing sheet.",
    "긴장 관리표에 인쇄할 잭의 이름이나 번호입니다.",
  ],
  "help.tolerance": [
    "How far a measured elongation may be from the expected one.",
    "실측 신장량이 계산값과 달라도 되는 범위입니다.",
  ],
  "help.calibration.force": [
    "A force from the jack's certificate. The readings must cover every jacking force.",
    "잭 검교정 성적서의 하중입니다. 모든 긴장력이 이 범위 안에 들어야 합니다.",
  ],
  "help.pressure": ["What the gauge reads at that force.", "그 하중에서 게이지가 가리키는 압력입니다."],
  "help.measured.tendon": ["The tendon that was measured.", "신장량을 잰 텐던입니다."],
  "help.elongation": [
    "Measured before seating, with both jacks summed.",
    "정착 전에 잰 값이며 양단 긴장이면 두 잭의 합입니다.",
  ],
  "help.girder": [
    "Its section, tendons and stressing order are taken from this girder.",
    "단면, 텐던, 긴장순서를 이 거더에서 가져옵니다.",
  ],
  "help.link.end": ["The end of the girder that this block is.", "이 정착부가 놓인 거더의 단부입니다."],
  "help.bearingDistance": [
    "From the end face to the middle of the bearing. It follows the girder.",
    "단부면에서 받침 중심까지의 거리이며 거더를 따릅니다.",
  ],
  "help.bearingLength": ["Of the bearing, along the girder.", "거더 방향으로 잰 받침의 길이입니다."],
  "help.concrete": ["One of the project's concretes.", "프로젝트의 콘크리트 중 하나입니다."],
  "help.rebar": ["The steel of the bars, among the project's materials.", "프로젝트의 재료 중 철근으로 쓸 강재입니다."],
  "help.strengthAtStressing": [
    "Cylinder strength that the concrete must have reached when the jack pulls.",
    "긴장할 때 콘크리트가 도달해 있어야 하는 압축강도입니다.",
  ],
  "help.basis": [
    "The code whose load factor, bearing limit and least steel are used.",
    "하중계수, 지압 한계, 최소 철근을 적용할 설계기준입니다.",
  ],
  "help.designOrder": [
    "The stressing order that the checks and the steel are for.",
    "검토와 철근 산정에 쓰는 긴장순서입니다.",
  ],
  "help.barSeries": ["The sizes from which bars are proposed.", "철근을 제안할 때 쓰는 규격입니다."],
  "help.anchorages.cover": ["From the loaded face to the first bar.", "재하면에서 첫 철근까지의 거리입니다."],
  "help.morschK": [
    "Used only in the comparison of formulas, not in the design.",
    "산정식 비교에만 쓰이며 설계에는 쓰이지 않습니다.",
  ],
  "help.diaphragm.thickness": [
    "How far from the end face the voids are closed.",
    "단부면에서 중공부가 막혀 있는 길이입니다.",
  ],
  "help.openings": ["A vertex of an opening through the diaphragm.", "격벽을 관통하는 개구부의 꼭짓점입니다."],
  "help.anchors.x": [
    "Of the plate's centre, across the section, looking into the girder.",
    "거더 안쪽을 바라볼 때 지압판 중심의 가로 좌표입니다.",
  ],
  "help.anchors.y": [
    "Height of the plate's centre, in the section's coordinates.",
    "단면 좌표로 나타낸 지압판 중심의 높이입니다.",
  ],
  "help.width": ["Of the bearing plate, across the section.", "지압판의 가로 치수입니다."],
  "help.height": ["Of the bearing plate, upward.", "지압판의 세로 치수입니다."],
  "help.anchors.force": [
    "Jacking force, unfactored. Or leave it empty, and give the strands and their stress.",
    "계수를 곱하지 않은 잭 긴장력입니다. 비워 두고 강연선 수와 긴장응력을 입력해도 됩니다.",
  ],
  "help.strands": ["How many strands the tendon has.", "텐던의 강연선 수입니다."],
  "help.anchors.strand": [
    "It gives the area and the strength of one strand.",
    "강연선 한 가닥의 단면적과 강도를 정합니다.",
  ],
  "help.jackingStress": ["Stress in the strands at the jack.", "잭 위치에서의 강연선 응력입니다."],
  "help.verticalAngle": [
    "Positive where the tendon rises as it goes into the girder.",
    "텐던이 거더 안으로 들어가며 올라가면 양(+)입니다.",
  ],
  "help.horizontalAngle": [
    "Positive where the tendon runs towards +x as it goes into the girder.",
    "텐던이 거더 안으로 들어가며 +x 쪽으로 가면 양(+)입니다.",
  ],
  "help.anchors.type": [
    "A plain plate, or a supplier's casting, whose bearing rests on the supplier's tests.",
    "일반 지압판인지, 지압을 공급자 시험으로 확인하는 주물 정착구인지 정합니다.",
  ],
  "help.casting.thickness": [
    "Of the casting's flange, in the solid model.",
    "솔리드 모델에서 주물 플랜지의 두께입니다.",
  ],
  "help.casting.diameter": [
    "Of the casting's body, and of the head that loads it.",
    "주물 몸체와 이를 누르는 정착 헤드의 지름입니다.",
  ],
  "help.casting.length": [
    "From the face to the end of the casting's body.",
    "재하면에서 주물 몸체 끝까지의 길이입니다.",
  ],
  "help.orders.steps": [
    "The anchors that are stressed together, step by step.",
    "단계별로 함께 긴장하는 정착구입니다.",
  ],
  "help.partial.anchor": [
    "The anchor that is stressed in more than one step.",
    "여러 단계로 나누어 긴장하는 정착구입니다.",
  ],
  "help.zone": ["Where the bars lie, and which way they run.", "철근이 놓이는 구역과 방향입니다."],
  "help.reinforcement.anchors": [
    "Left empty, it is for every anchor that no other row names.",
    "비워 두면 다른 행에 지정되지 않은 모든 정착구에 적용됩니다.",
  ],
  "help.bar": ["Size of the bar.", "철근의 호칭입니다."],
  "help.legs": [
    "Bars that cross the crack in each layer. A closed stirrup has two.",
    "한 단에서 균열을 가로지르는 철근 수입니다. 폐합 스터럽 하나는 2입니다.",
  ],
  "help.reinforcement.count": ["How many layers there are.", "철근의 단 수입니다."],
  "help.spacing": ["From the centre of one layer to the next.", "철근 단 사이의 중심 간격입니다."],
  "help.steelFor": [
    "Whether the steel takes the truss's forces, the elastic ones, or the larger.",
    "트러스의 힘, 탄성해석의 힘, 둘 중 큰 값 가운데 철근 산정에 쓸 것을 정합니다.",
  ],
  "help.rules.together": [
    "The search keeps these anchors in one step.",
    "최적 순서 탐색에서 이 정착구들을 한 단계에 둡니다.",
  ],
  "help.first": [
    "It must be at its full force before the other is touched.",
    "다른 정착구를 긴장하기 전에 긴장을 마쳐야 하는 정착구입니다.",
  ],
  "help.second": ["It waits for the other.", "앞의 정착구를 마친 뒤에 긴장하는 정착구입니다."],
  "help.rules.eccentricity": [
    "After no step may the resultant lie further sideways from the centroid.",
    "어느 단계에서도 합력이 도심에서 옆으로 이보다 멀어지면 안 됩니다.",
  ],
  "help.tieBreak": ["Chooses among orders that have the same peak.", "최댓값이 같은 순서들 중에서 고르는 기준입니다."],
  "help.girderStresses": [
    "Only orders that keep the girder within its limits after each step are searched.",
    "모든 단계에서 거더 응력이 한계 이내인 순서만 탐색합니다.",
  ],
  "help.solid.length": ["How far into the girder the solid reaches.", "솔리드가 거더 안쪽으로 뻗는 길이입니다."],
  "help.elementSize": [
    "Of the elements at the plates. Smaller is slower.",
    "지압판 위치의 요소 크기입니다. 작을수록 느립니다.",
  ],
  "help.axisDepth": [
    "Over this depth the tension on each anchor's axis is summed.",
    "정착구 축 위의 인장응력을 적분하는 깊이입니다.",
  ],
  "help.solid.ducts": ["On, each duct is a hole in the solid.", "켜면 덕트를 솔리드의 구멍으로 모델링합니다."],
  "help.castings": [
    "On, each casting is iron bonded into the concrete.",
    "켜면 주물을 콘크리트에 부착된 주철로 모델링합니다.",
  ],
  "help.finer": [
    "Also solves a finer mesh, to show how much the forces still change.",
    "더 촘촘한 요소망도 풀어 힘이 얼마나 달라지는지 보여 줍니다.",
  ],
  "help.normal": [
    "The axis that the cut is square to; z runs into the girder.",
    "절단면에 수직인 축입니다. z는 거더 안쪽 방향입니다.",
  ],
  "help.at": ["The cut's place on that axis.", "그 축 위에서 절단면의 위치입니다."],
  "help.cuts.from": [
    "Where it starts: along y for a cut square to x, otherwise along x.",
    "절단면의 시작입니다. x에 수직이면 y 방향, 그 밖에는 x 방향으로 잽니다.",
  ],
  "help.cuts.to": [
    "Where it ends: along y for a cut square to x, otherwise along x.",
    "절단면의 끝입니다. x에 수직이면 y 방향, 그 밖에는 x 방향으로 잽니다.",
  ],
  "help.depth": ["How far into the girder the cut goes.", "절단면이 거더 안쪽으로 들어가는 깊이입니다."],
  "help.thickness": ["Of the concrete, square to the drawing.", "그림에 수직인 방향의 콘크리트 두께입니다."],
  "help.strutModel": [
    "A published strength of struts, in place of the code's own.",
    "설계기준 대신 쓸 문헌의 스트럿 유효강도입니다.",
  ],
  "help.concreteStrength": [
    "Strength when the loads act, if that is before it has its fck.",
    "fck에 도달하기 전에 하중이 작용할 때의 압축강도입니다.",
  ],
  "help.strutTieModels.cover": ["From the surface to the bars of the ties.", "표면에서 타이 철근까지의 거리입니다."],
  "help.nodes.x": ["To the right.", "오른쪽 방향의 좌표입니다."],
  "help.nodes.y": ["Upward.", "위쪽 방향의 좌표입니다."],
  "help.fix": ["The directions in which a support holds the node.", "지점이 절점을 구속하는 방향입니다."],
  "help.plate": [
    "Length of the bearing plate, in the plane of the drawing.",
    "그림 평면 안에서 잰 지압판의 길이입니다.",
  ],
  "help.plateDepth": ["Size of the plate across the thickness.", "두께 방향으로 잰 지압판의 치수입니다."],
  "help.side": [
    "The side from which its load or support reaches the node.",
    "하중이나 지점이 절점에 작용하는 쪽입니다.",
  ],
  "help.zoneLength": [
    "Of the nodal zone, along the nearest surface.",
    "가장 가까운 표면을 따라 잰 절점영역의 길이입니다.",
  ],
  "help.zoneDepth": [
    "Of the nodal zone, square to the nearest surface.",
    "가장 가까운 표면에 수직으로 잰 절점영역의 깊이입니다.",
  ],
  "help.moves": [
    "The directions in which fitting the nodes may move it.",
    "절점 맞춤에서 이 절점이 움직일 수 있는 방향입니다.",
  ],
  "help.members.from": ["The name of the node at one end.", "한쪽 끝 절점의 이름입니다."],
  "help.members.to": ["The name of the node at the other end.", "다른 쪽 끝 절점의 이름입니다."],
  "help.stiffness": [
    "It matters only in a redundant truss. Left empty, it follows the required area.",
    "부정정 트러스에서만 영향을 줍니다. 비워 두면 필요 단면적을 따릅니다.",
  ],
  "help.strutClass": [
    "The shape and the cracking of the strut, which set its strength.",
    "유효강도를 정하는 스트럿의 형상과 균열 상태입니다.",
  ],
  "help.confinement": [
    "A rise of the strut's strength, for which confining steel is then required.",
    "스트럿 강도의 증가량이며 이에 필요한 구속철근이 산정됩니다.",
  ],
  "help.members.count": ["How many bars the tie has.", "타이의 철근 개수입니다."],
  "help.ends": ["How the tie's bars are anchored at its nodes.", "타이 철근을 절점에 정착하는 방법입니다."],
  "help.members.strand": [
    "Prestressing steel in the tie, among the project's materials.",
    "프로젝트의 재료 중 타이에 쓸 긴장재입니다.",
  ],
  "help.strandArea": ["Area of the prestressing steel in the tie.", "타이에 있는 긴장재의 단면적입니다."],
  "help.prestress": ["Stress in that steel after all losses.", "모든 손실 후 긴장재의 응력입니다."],
  "help.unbonded": [
    "Unbonded steel gains less stress under load.",
    "비부착 긴장재는 하중에 의한 응력 증가가 작습니다.",
  ],
  "help.node": ["The node that the load acts on.", "하중이 작용하는 절점입니다."],
  "help.fx": ["Positive to the right.", "오른쪽이 양(+)입니다."],
  "help.loads.fy": ["Positive upward, so a weight is negative.", "위쪽이 양(+)이므로 중력 방향 하중은 음수입니다."],
  "help.case": [
    "Loads of one case take the same factor in a combination.",
    "같은 하중경우의 하중에는 하중조합에서 같은 계수가 곱해집니다.",
  ],
  "help.factor": [
    "On that case, in this combination. Left empty, the case is not in it.",
    "이 조합에서 그 하중경우에 곱하는 계수입니다. 비워 두면 포함하지 않습니다.",
  ],
  "help.direction": ["The way that the bars run.", "철근이 놓이는 방향입니다."],
  "help.plateFy": ["Yield strength of the plates.", "강판의 항복강도입니다."],
  "help.rebarFy": ["Yield strength of the bars.", "철근의 항복강도입니다."],
  "help.plateThickness": ["Of the plate, square to the drawing.", "그림에 수직인 방향의 강판 두께입니다."],
  "help.plateHeight": ["Of the plate, which resists shear and bending.", "전단과 휨에 저항하는 강판의 높이입니다."],
  "help.embedment": ["How far the plate is cast into the panel.", "강판이 패널에 묻힌 길이입니다."],
  "help.shearSpan": [
    "Lever arm of the shear: from the panel's face to the bearing, or from the tee's weld to the beam's plate.",
    "전단력의 팔길이입니다. 패널 면에서 받침까지, 또는 더블티 용접부에서 보의 강판까지입니다.",
  ],
  "help.barSpacing": ["Between the centres of the bars.", "철근의 중심 간격입니다."],
  "help.barArea": [
    "Of the four bars together, where they are not in the catalogue.",
    "규격에 없는 철근일 때 네 가닥 전체의 단면적입니다.",
  ],
  "help.arrangement": [
    "What holds the plate: the bars alone, or the concrete above it too.",
    "강판을 철근만으로 지지하는지, 위쪽 콘크리트도 함께 지지하는지 정합니다.",
  ],
  "help.connections.load": ["The shear, with its load factors already applied.", "하중계수를 이미 곱한 전단력입니다."],
  "help.horizontalLoad": [
    "Factored force that pulls the plate out of the panel.",
    "강판을 패널에서 뽑아내는 방향의 계수하중입니다.",
  ],
  "help.barLength": [
    "Of each bar beyond the plate, in which it must develop its strength.",
    "철근이 정착되어야 하는, 강판 밖의 길이입니다.",
  ],
  "help.weldLength": ["Along each side of each bar.", "철근 한 가닥의 한쪽 용접길이입니다."],
  "help.electrode": ["Tensile strength of the weld metal.", "용착금속의 인장강도입니다."],
  "help.studCount": [
    "On both faces of the plate together. They are needed where bond is not enough.",
    "강판 양면의 합계입니다. 부착만으로 부족할 때 필요합니다.",
  ],
  "help.studDiameter": ["Of the stud's shank.", "스터드 몸통의 지름입니다."],
  "help.studStrength": ["Tensile strength of the studs.", "스터드의 인장강도입니다."],
  "help.tension": [
    "Factored force across the joint. Left empty, half the shear.",
    "이음부 직각 방향의 계수인장력입니다. 비워 두면 전단력의 절반입니다.",
  ],
  "help.plateLength": ["Of the loose plate, along the joint.", "이음부 방향으로 잰 연결판의 길이입니다."],
  "help.teeWeldSize": ["Leg of the fillet weld on the tee's angle.", "더블티 앵글 쪽 필릿용접의 치수입니다."],
  "help.teeWeldLength": ["Length of the weld on the tee's angle.", "더블티 앵글 쪽 용접의 길이입니다."],
  "help.beamWeldSize": ["Leg of the fillet weld on the beam's plate.", "보의 강판 쪽 필릿용접의 치수입니다."],
  "help.returnLength": [
    "Of the welds along the loose plate's two sides.",
    "연결판 양 측면을 따라 한 용접의 길이입니다.",
  ],
  "help.connections.eccentricity": [
    "From the weld to where the bars meet the angle.",
    "용접부에서 철근이 앵글과 만나는 곳까지의 거리입니다.",
  ],
  "help.beamPlateLength": [
    "Of the plate in the beam, along the joint.",
    "이음부 방향으로 잰 보 매입 강판의 길이입니다.",
  ],
  "help.beamPlateWidth": [
    "Of the plate in the beam, across the joint.",
    "이음부 직각 방향으로 잰 보 매입 강판의 폭입니다.",
  ],
  "help.beamPlateThickness": ["Of the plate in the beam.", "보 매입 강판의 두께입니다."],
  "help.studEdge": [
    "From each end of the beam's plate to its two studs.",
    "보 매입 강판의 각 끝에서 스터드 두 개까지의 거리입니다.",
  ],
  "help.mark": ["The published connection whose capacity is used.", "발표된 강도를 적용할 접합부의 기호입니다."],
  "help.span": ["Between the two supports.", "두 지점 사이의 거리입니다."],
  "help.beams.area": ["Of the gross section.", "전단면의 단면적입니다."],
  "help.inertia": [
    "Of the gross section, about its level axis through the centroid.",
    "도심을 지나는 수평축에 대한 전단면의 값입니다.",
  ],
  "help.toTop": ["From the centroid up to the top fibre.", "도심에서 상연까지의 거리입니다."],
  "help.toBottom": ["From the centroid down to the bottom fibre.", "도심에서 하연까지의 거리입니다."],
  "help.beams.force": [
    "In the tendon after its losses, the same along the span.",
    "손실 후의 긴장력이며 경간 전체에서 일정합니다.",
  ],
  "help.beams.tendon": ["Straight, bent at hold-downs, or a parabola.", "직선, 절곡 또는 포물선 배치입니다."],
  "help.beams.eccentricity": [
    "Of the tendon at mid-span, positive below the centroid.",
    "경간 중앙의 텐던 편심이며 도심 아래가 양(+)입니다.",
  ],
  "help.endEccentricity": [
    "Of the tendon at the supports, positive below the centroid.",
    "지점에서의 텐던 편심이며 도심 아래가 양(+)입니다.",
  ],
  "help.harpDistance": ["From each support to the nearer hold-down.", "각 지점에서 가까운 절곡점까지의 거리입니다."],
  "help.tensionLimit": [
    "The most tension that you allow. 0 means none.",
    "허용하는 최대 인장응력입니다. 0이면 인장을 허용하지 않습니다.",
  ],
  "help.compressionLimit": [
    "The most compression that you allow, as a positive number.",
    "허용하는 최대 압축응력을 양수로 입력합니다.",
  ],
  "help.formula": [
    "Any formula of the library. The report prints it with these numbers.",
    "산정식 모음의 식입니다. 보고서에 이 수치와 함께 인쇄됩니다.",
  ],
  "help.inputs": [
    "An input of the formula, under its symbol there. Any unit may be typed.",
    "식에서 이 기호에 해당하는 입력값입니다. 어떤 단위로든 입력할 수 있습니다.",
  ],
} as const;
