- {quantity: joint_ties_are_coded, formula: true}
- {quantity: punching_layout_is_coded, formula: true}
- {quantity: corbel_is_coded, formula: true}
- {quantity: widest_joint_spacing, clause: "9.5.3 (3)"}
- {quantity: end_hogging_share, clause: "9.3.1.2 (2)", formula: "0.2 if kind == 'slab' else 0.1"}

- rule: joint-ties
  clause: "9.5.3 (3)"
  basis: text
  examples:
    - {given: {spacing: 400, bare_length: 400}, verdict: pass, limit: 400}
    - {given: {spacing: 700, bare_length: 600}, verdict: fail, limit: 400}
    - {given: {spacing: 700, bare_length: 600, free_faces: 0}, verdict: review}

- rule: curtailment
  clause: "9.2.1.3, 9.3.1.2 (2)"
  basis: text
  examples:
    - {given: {from_support: 1000, share_left: 0, kind: slab, is_continuous: false}, verdict: pass}
    - {given: {from_support: 500, share_left: 0, kind: slab, is_continuous: false}, verdict: review, limit: 40}

- rule: hanger-steel
  clause: "9.2.5"
  basis: text
  require: added_hanger_area >= (1000 * shear_force / fyd if known(shear_force) else 0.75 * link_pair_area if known(link_pair_area) else 1)
  review:
    - when: not known(shear_force) or hanger_area >= 1000 * shear_force / fyd
      why:
        en: The carrying beam has too few links here beyond those that it has elsewhere. They hang up this beam's reaction only if its own shear leaves them to spare.
        es: La viga portante tiene aquí muy pocos cercos más que en el resto. Solo suspenden la reacción de esta viga si le sobran para su propio cortante.
  given: {fyk: 500}
  examples:
    # 120 kN / 434.8 MPa
    - {given: {added_hanger_area: 314, shear_force: 120}, verdict: pass, limit: 276}
    - {given: {added_hanger_area: 0, hanger_area: 157, shear_force: 120}, verdict: fail, limit: 276}
    - {given: {added_hanger_area: 20}, verdict: review}

- rule: integrity-bars
  clause: "9.4.1 (3)"
  basis: text
  review: []
  examples:
    - {given: {bars_through: 2}, verdict: pass}
    - {given: {bars_through: 1}, verdict: fail, limit: 2}

- rule: punching-links
  clause: "9.4.3, 9.3.2 (1)"
  basis: text
  examples:
    - {given: {first_link: 110}, verdict: pass, limit: 115}
    - {given: {first_link: 550}, verdict: fail, limit: 115}
    - {given: {first_link: 110, ring_spacing: 250}, verdict: fail, limit: 172.5}
    - {given: {first_link: 110, last_link: 120}, verdict: fail}

- {rule: free-edge, clause: "9.3.1.4", basis: secondary}

- rule: corbel-anchorage
  clause: "J.3 (4)"
  basis: text
  given:
    {role: corbel, share_beyond: 0, stress: tension, in_mesh: false, fck: 30, fyk: 500, diameter: 20, bundle_diameter: 20, inclination: 0,
     above_bottom: 2000, below_top: 1000, hook_angle: 0, ends_in_hook: false, cover: 25, neighbour_gap: 150}
  examples:
    # lbd = 0.9625 × 714.8
    - {given: {length: 700}, verdict: pass, limit: 688}
    - {given: {length: 150}, verdict: fail, limit: 688}

- rule: corbel-links
  clause: "J.3 (2, 3)"
  basis: text
  examples:
    - {given: {secondary_area: 157}, verdict: pass, limit: 150.75}
    - {given: {secondary_area: 0, projection: 250}, verdict: fail, limit: 150.75}
    - {given: {secondary_area: 0, link_area: 302}, verdict: pass}

- {rule: half-joint-hangers, clause: "10.9.4.6", basis: secondary}
- {rule: half-joint-anchorage, clause: "10.9.4.6", basis: secondary, given: {fck: 30, fyk: 500}, examples: [
    {given: {role: nib, share_beyond: 0, diameter: 20, drop: 330, length: 1250}, verdict: pass, limit: 830.4},
    {given: {role: nib, share_beyond: 0, diameter: 20, drop: 330, length: 700}, verdict: review}]}
