- {quantity: joint_ties_are_coded, formula: true}
- {quantity: widest_joint_spacing, clause: "42.3.1", formula: "min(15 * thinnest_bar, least_side, 300)"}

- rule: joint-ties
  clause: "42.3.1"
  basis: text
  examples:
    - {given: {spacing: 300, bare_length: 300}, verdict: pass, limit: 300}
    - {given: {spacing: 700, bare_length: 600}, verdict: fail, limit: 300}

- rule: corbel-anchorage
  given:
    {role: corbel, share_beyond: 0, stress: tension, in_mesh: false, fck: 25, fyk: 500, diameter: 16, inclination: 0, above_bottom: 2000,
     below_top: 1000, hook_angle: 0, ends_in_hook: false, bond_certified: true}
  examples:
    # 500 × 16 / 20
    - {given: {projected_length: 400, length: 400}, verdict: pass, limit: 400}
    - {given: {projected_length: 150, length: 150}, verdict: review}

- rule: half-joint-anchorage
  given: {role: nib, share_beyond: 0, diameter: 20, drop: 330, fck: 30, fyk: 500}
  examples:
    - {given: {length: 1250}, verdict: pass, limit: 830.4}
    - {given: {length: 700}, verdict: review}
