"""The manual's examples. Its first arch is in kgf with 1 kgf = 0.01 kN, and LIRA's output is in tf."""

from tests.norms.arches import lira, worked
from tests.verification.record import Example, Line
from xlcalc.norms import arches

WIND_STATICS = "The hand wind statics omit part of the load and are not in equilibrium."

EXAMPLES = (
    Example(
        "Circular arch by hand (2.2.1-2.2.3)",
        "printed",
        "Span 30 m, rise 6 m, spacing 4.5 m; forces in kgf.",
        (
            Line("Radius, m", 21.75, lambda: arches.arch_geometry(30, 6).radius_m, 1e-4),
            Line("Arc length, m", 33.08, lambda: arches.arch_geometry(30, 6).arc_length_m, 1e-3),
            Line("Ordinate at x = 7 m", 4.48, lambda: arches.arch_axis(30, 6, [7])[0].y_m, 2e-3),
            Line(
                "Slope at the support, °",
                39,
                lambda: arches.arch_axis(30, 6, [0])[0].slope_deg,
                right=43.6,
                erratum="Table 2.1 gives the slopes of chords.",
            ),
            Line(
                "Self-weight, kPa", 0.2686, lambda: arches.estimated_self_weight_kpa(0.542, 1.428, 30), 1e-3
            ),
            Line("Design snow, kPa", 1.9992, lambda: arches.design_snow_kpa("IV", 1, 0.85), 1e-4),
            Line(
                "Wind factor k at 6 m",
                0.515,
                lambda: arches.wind_height_factor("B", 6),
                right=0.53,
                erratum="Wrongly interpolated between 0.5 and 0.65.",
                unsafe=True,
            ),
            Line("Triangle: VA", 13808.52, lambda: worked.circular_snow("triangle").va_kn, 1e-4),
            Line("Triangle: VB", 9116.45, lambda: worked.circular_snow("triangle").vb_kn, 1e-4),
            Line("Triangle: H", 11060.94, lambda: worked.circular_snow("triangle").ha_kn, 1e-4),
            Line("Half triangle: VA", 12333.72, lambda: worked.circular_snow("triangle_half").va_kn, 1e-4),
            Line("Half triangle: H", 7373.96, lambda: worked.circular_snow("triangle_half").ha_kn, 1e-4),
            Line("Parabola: V", 10294.44, lambda: worked.circular_snow("parabola").va_kn, 1e-4),
            Line("Parabola: H", 14487.41, lambda: worked.circular_snow("parabola").ha_kn, 1e-4),
            Line(
                "Wind: VA",
                -664,
                lambda: arches.arch_reactions(30, 6, worked.circular_wind()).va_kn,
                right=-506,
                erratum=WIND_STATICS,
            ),
            Line(
                "Wind: HA",
                -1938,
                lambda: arches.arch_reactions(30, 6, worked.circular_wind()).ha_kn,
                right=-1665,
                erratum=WIND_STATICS,
            ),
            Line(
                "Combination 2: M at x = 7 m",
                22004,
                lambda: worked.hand_combination(7).m_knm,
                right=20894,
                erratum=WIND_STATICS,
            ),
            Line(
                "Combination 2: N at the support",
                -13529,
                lambda: worked.hand_combination(0).n_kn,
                right=-22343,
                erratum="N in table 2.3 is less than the thrust and the reaction allow.",
                unsafe=True,
            ),
        ),
    ),
    Example(
        "Circular arch in LIRA (table 2.4)",
        "outside",
        "The manual's finite-element model of 14 straight bars, in tf. The tests hold all 99 rows to 0.23 "
        "tf·m in M, 0.10 tf in N and 0.06 tf in Q; the design values follow.",
        (
            Line("Greatest M, cases 1+3+5, x = 5 m", 22.647, lambda: lira.circular_forces("1+3+5", 5).m_knm),
            Line(
                "Least M, cases 1+3, x = 23 m", -10.434, lambda: lira.circular_forces("1+3", 23).m_knm, 0.022
            ),
            Line("N along the first bar, cases 1+4", -30.583, lambda: lira.circular_pairs()[0][1][1], 0.004),
            Line("Q across the first bar, cases 1+3+5", 7.009, lambda: lira.circular_pairs()[1][1][2]),
        ),
    ),
    Example(
        "Circular arch, 160 × 882 mm (2.2.5): it does not pass",
        "printed",
        "The manual checks only the greatest moment, which comes with wind and so with a resistance 1.2 "
        "times higher. The combination without wind governs, and the section fails. The template "
        "arch-circular finds that combination unaided, as it tries them all.",
        (
            Line("Resistance with wind, MPa", 14.04, lambda: worked.resistance(1.2), 1e-3),
            Line(
                "Depth from the cubic, m",
                0.844,
                lambda: arches.required_height_m(-149.28, 226.4656, 14.6),
                right=0.887,
                erratum="N is entered with a minus, so compression lessens the depth.",
                unsafe=True,
            ),
            Line("Slenderness", 76, lambda: worked.printed_strength().slenderness),
            Line("ξ", 0.854, lambda: worked.printed_strength().xi),
            Line("Stress with wind, MPa", 13.806, lambda: worked.printed_strength().stress_mpa),
            Line(
                "Spacing of continuous bracing, m",
                4.566,
                lambda: arches.continuous_spacing_m(0.16, 0.882),
                1e-3,
                right=4.618,
                erratum="The depth factor is taken as 0.89 for 0.88.",
            ),
            Line("φ K_N", 0.72, lambda: worked.printed_lateral().axial_stability_factor, 0.015),
            Line("φ_M K_M", 1.06, lambda: worked.printed_lateral().bending_stability_factor),
            Line("Lateral stability", 0.96, lambda: worked.printed_lateral().utilisation),
            Line(
                "Strength utilisation under the manual's own loads",
                0.983,
                worked.strength_without_wind,
                0.015,
                right=1.09,
                erratum="The governing combination, weight and half-span snow with no wind, is never "
                "checked.",
                unsafe=True,
            ),
            Line(
                "Strength utilisation found by the search over all snow schemes",
                0.983,
                lambda: worked.searched("strength_calm"),
                0.015,
                right=1.328,
                erratum="The code's curve 2 sin 3α on one half, with no wind, is heavier than the manual's "
                "triangle. The right value is a frame model's.",
                unsafe=True,
            ),
        ),
    ),
    Example(
        "Hinges of the circular arch (2.3.1, 2.4.1)",
        "printed",
        "At the support N = 305.83 kN and Q = 70.09 kN; at the crown 241.26 and 28.95 kN.",
        (
            Line("Pin radius, mm", 14.2, lambda: arches.required_pin_radius_mm(-305.83, 0.1, 171.43)),
            Line("Ribs, mm", 8.92, lambda: arches.required_rib_mm(-305.83, 0.2, 171.43)),
            Line(
                "Pressure on the shoe, MPa",
                5.097,
                lambda: worked.shoe().pressure_mpa,
                right=6.371,
                erratum="16 × 30 cm is taken as 600 cm², not 480.",
                unsafe=True,
            ),
            Line(
                "Shoe plate, mm",
                17.3,
                lambda: worked.shoe().required_plate_mm,
                right=19.3,
                erratum="From the same area; the 18 mm chosen fails.",
                unsafe=True,
            ),
            Line(
                "Safe overhang at the support, m",
                0.0987,
                lambda: arches.safe_overhang_m(611.66, 0.2, 18, 230),
            ),
            Line(
                "Side wall, m",
                0.096,
                lambda: arches.required_side_wall_m(70.09, 0.16, 3.65),
                right=0.12,
                erratum="The shoe's width, 20 cm, is taken for the timber's 16 cm.",
                unsafe=True,
            ),
            Line(
                "Crown plate, mm",
                8.93,
                lambda: arches.required_crown_plate_mm(-241.262, 0.3, 0.03, 0.08, 230),
            ),
            Line("Shear pin, mm", 17.7, lambda: arches.required_shear_pin_mm(28.95, 0.04, 0.08, 230)),
            Line(
                "Safe overhang at the crown, m",
                0.039,
                lambda: arches.safe_overhang_m(482.5, 0.14, 10, 230),
                right=0.052,
                erratum="The load is miscopied and a factor 2 is dropped under the root.",
            ),
        ),
    ),
    Example(
        "Pointed arch by hand (3.1.1-3.1.4)",
        "printed",
        "Span 24 m, rise 16 m, camber 1.4 m, spacing 4.5 m.",
        (
            Line("Radius, m", 36.4, lambda: arches.arch_geometry(24, 16, 1.4).radius_m, 1e-3),
            Line("Half-arch, m", 20.26, lambda: arches.arch_geometry(24, 16, 1.4).arc_length_m / 2, 1e-3),
            Line(
                "Ordinate of section 3, m", 10.44, lambda: arches.arch_axis(24, 16, [6.15], 1.4)[0].y_m, 2e-3
            ),
            Line("μ at 53.13°", 0.23, lambda: arches.pitched_roof_mu(53.13)),
            Line("Gallery as a uniform load", 0.285, lambda: arches.gallery_load_kn_m(2.05, 10, 24)),
            Line(
                "Windward load, kN/m",
                0.86,
                lambda: 4.5 * arches.design_wind_kpa("II", "B", 20, 0.8),
                right=1.285,
                erratum="The printed factors multiply to 1.29; the LIRA model takes 0.86.",
                unsafe=True,
            ),
            *worked.pointed_lines("Weight", lambda: [("plan", 0, 24, 3.57)], 42.84, 42.84, 16.07, 28.18),
            *worked.pointed_lines(
                "Even snow", lambda: worked.pointed_snow("pitched"), 23.6, 23.6, 10.68, 16.94
            ),
            *worked.pointed_lines(
                "Uneven snow", lambda: worked.pointed_snow("pitched_uneven"), 26.02, 21.29, 10.71, 27.27
            ),
            *worked.pointed_lines(
                "Snow on the left", lambda: worked.pointed_snow("pitched_half"), 20.68, 8.93, 6.7, 36.29
            ),
            *worked.pointed_lines(
                "Trolley",
                lambda: [("point", 10, None, 28.8), ("point", 14, None, 28.8)],
                28.8,
                28.8,
                18,
                -10.8,
            ),
            Line(
                "Wind: VA, kN",
                16.48,
                lambda: worked.pointed(worked.pointed_wind())[0],
                right=-8.14,
                erratum=WIND_STATICS,
            ),
            Line(
                "Wind: HA, kN",
                29.55,
                lambda: worked.pointed(worked.pointed_wind())[2],
                right=-17.2,
                erratum=WIND_STATICS,
            ),
            Line(
                "Wind: M at section 3, kN·m",
                120.5,
                lambda: worked.pointed(worked.pointed_wind())[4],
                right=34.93,
                erratum=WIND_STATICS,
            ),
        ),
    ),
    Example(
        "Pointed arch in LIRA (3.1.5)",
        "outside",
        "Moments in tf·m from the manual's finite-element model of 58 bars.",
        tuple(
            Line(
                f"Point {row['point']}, {case.removesuffix('_tf_m').replace('_', ' ')}",
                float(row[case]),
                lambda case=case, row=row: lira.pointed_moment(case, float(row["x_m"])),
                0.002 / abs(float(row[case])),
                **(
                    {"right": -3.558, "erratum": "A misprint: the other 23 moments agree."}
                    if row[case] == "-3.360"
                    else {}
                ),
            )
            for row in lira.rows("lira_pointed_moments")
            for case in lira.POINTED_LOADS
        ),
    ),
    Example(
        "Pointed arch, 160 × 800 mm, and its joints (3.1.6-3.3)",
        "printed",
        "Recalculated from the printed forces and resistances, which themselves follow from none of the "
        "stated materials.",
        (
            Line(
                "Slenderness",
                134,
                lambda: worked.pointed_strength().slenderness,
                right=101.8,
                erratum="134 belongs to a depth of 600 mm.",
            ),
            Line(
                "Stress, MPa",
                13.39,
                lambda: worked.pointed_strength().stress_mpa,
                right=11.27,
                erratum="ξ = 0.78 follows from nothing; it is 0.916.",
            ),
            Line(
                "Lateral stability",
                0.3,
                lambda: (
                    arches.lateral_stability(-56.97, 76.76, 0.16, 0.8, 23.5, 18.38, 19, 30.94).utilisation
                ),
                0.02,
                right=0.26,
                erratum="φ_M omits k_f.",
            ),
            Line(
                "N at the support, kN",
                76.68,
                worked.pointed_support_kn,
                right=104.9,
                erratum="Sine and cosine are swapped.",
                unsafe=True,
            ),
            Line(
                "Bearing resistance at 37°, MPa",
                25.12,
                lambda: arches.bearing_at_angle_mpa(26, 6, 37),
                right=15.06,
                erratum="sin³ 37° is cubed again.",
                unsafe=True,
            ),
            Line(
                "Force on an inner bolt, kN",
                3.89,
                lambda: arches.cover_plate_forces(5.55, 0.12, 0.3).inner_row_kn / 2,
            ),
            Line(
                "Force on the outer bolt, kN",
                2.23,
                lambda: arches.cover_plate_forces(5.55, 0.12, 0.3).outer_row_kn,
            ),
            Line(
                "Dowel: bearing of the arch, kN",
                12.32,
                lambda: worked.dowel().middle_bearing_kn,
                right=11.33,
                erratum="The angle factor at 53° is 0.708, not 0.77.",
                unsafe=True,
            ),
            Line(
                "Dowel: bearing of a cover plate, kN",
                5.2,
                lambda: worked.dowel().outer_bearing_kn,
                right=4.4,
                erratum="The angle factor at 90° is 0.55, not 0.65.",
                unsafe=True,
            ),
            Line(
                "Dowel: bending, kN",
                4.58,
                lambda: worked.dowel().dowel_bending_kn,
                right=5.71,
                erratum="The printed value follows from nothing.",
            ),
        ),
    ),
    Example(
        "A frame model under all four kinds of load",
        "own",
        "A pointed arch of 30 × 20 m as 240 straight bars, by the stiffness method. The tests repeat this "
        "for each kind of load on four shapes.",
        worked.frame_lines(),
    ),
)
