"""A short heel under the two-part surface of 7.42: a slip plane up to the stem, then the stem itself."""

from xlcalc.core import NonNegative, OutsideNorm, Positive, Range, at_least, formula, procedure, worksheet
from xlcalc.core.maths import tan_deg
from xlcalc.norms.walls import marks, words
from xlcalc.norms.walls.base_loads import AppliedForce, loads_with_forces
from xlcalc.norms.walls.cantilever import Profile
from xlcalc.norms.walls.kinds import BaseLoads, Friction, Intensity, LoadFactor, PlaneAngle, PositiveFriction
from xlcalc.norms.walls.norm import WALLS
from xlcalc.norms.walls.pressure import soil_pressure, surcharge_band


@formula(WALLS, "7.42")
def wedge_rise_m(base_width_m: Positive, toe_m: NonNegative, phi_deg: PositiveFriction) -> float:
    Range(0, base_width_m, open_high=True).require(toe_m=toe_m)
    return (base_width_m - toe_m) / tan_deg(45 - phi_deg / 2)


@formula(WALLS, "7.42")
def part_thrust_force(
    upper_depth_m: NonNegative,
    depth_m: Positive,
    height_m: Positive,
    soil_pressure_kpa: NonNegative,
    surcharge_pressure_kpa: NonNegative,
    eps_deg: PlaneAngle,
    delta_deg: Friction,
    foot_from_toe_m: NonNegative,
) -> AppliedForce:
    """The thrust on a part of the surface between two depths; the pressures are those at the full height."""
    horizontal_kn = soil_pressure_kpa * (depth_m**2 - upper_depth_m**2) / (
        2 * height_m
    ) + surcharge_pressure_kpa * (depth_m - upper_depth_m)
    if horizontal_kn == 0:
        return AppliedForce(0.0, 0.0, 0.0, 0.0)
    thrust_depth_m = (
        soil_pressure_kpa * (depth_m**3 - upper_depth_m**3) / (3 * height_m)
        + surcharge_pressure_kpa * (depth_m**2 - upper_depth_m**2) / 2
    ) / horizontal_kn
    vertical_kn = horizontal_kn * tan_deg(eps_deg + delta_deg)
    from_toe_m = foot_from_toe_m - (depth_m - thrust_depth_m) * tan_deg(eps_deg)
    above_base_m = height_m - thrust_depth_m
    return AppliedForce(horizontal_kn, vertical_kn, from_toe_m, above_base_m)


@formula(WALLS, "7.42")
def short_heel_weights(
    profile: Profile, rise_m: Positive, unit_weight_kn_m3: Positive, gamma_f_weight: Positive
) -> BaseLoads:
    heel_m = profile.base_width_m - profile.toe_m
    vertical_kn = (
        unit_weight_kn_m3 * gamma_f_weight * (rise_m * heel_m / 2 + profile.toe_m * profile.embedment_m)
    )
    moment_knm = (
        unit_weight_kn_m3
        * gamma_f_weight
        * heel_m
        * (rise_m * (profile.base_width_m - 4 * profile.toe_m) + 6 * profile.toe_m * profile.embedment_m)
        / 12
    )
    return BaseLoads(0.0, vertical_kn, moment_knm)


@worksheet("WALL_SHORT_HEEL_LOADS", example=(6, 2.5, 0.7, 1, 18, 30, 0, 10), gives=(153.6, None, None))
@procedure(WALLS, "7.42", marks=[marks.TWO_PART_SURFACE])
def short_heel_loads(
    height_m: Positive,
    base_width_m: Positive,
    toe_m: NonNegative,
    embedment_m: NonNegative,
    unit_weight_kn_m3: Positive,
    phi_deg: PositiveFriction,
    cohesion_kpa: NonNegative,
    surcharge_kpa: NonNegative,
    delta_deg: Friction = 0,
    gamma_f_soil: Positive = 1.2,
    gamma_f_load: LoadFactor = 1.2,
    gamma_f_weight: Positive = 1.2,
    seismic_intensity: Intensity = 0,
) -> BaseLoads:
    """δ is the friction on the stem. The surcharge covers the whole surface."""
    Range(0, height_m, open_high=True).require(embedment_m=embedment_m)
    rise_m = wedge_rise_m(base_width_m, toe_m, phi_deg)
    if at_least(rise_m, height_m):
        raise OutsideNorm(words.HEEL_IS_LONG)
    parts = (
        (0.0, height_m - rise_m, 0.0, delta_deg, toe_m, False),
        (height_m - rise_m, height_m, 45 - phi_deg / 2, phi_deg, base_width_m, True),
    )
    applied = []
    for top_m, foot_m, eps_deg, friction_deg, foot_from_toe_m, adhesion in parts:
        soil = soil_pressure(
            height_m,
            unit_weight_kn_m3,
            phi_deg,
            cohesion_kpa,
            friction_deg,
            eps_deg,
            0.0,
            adhesion,
            gamma_f_soil,
            seismic_intensity,
        )
        band = surcharge_band(
            surcharge_kpa, height_m, soil.active_coeff, soil.theta_deg, eps_deg, 0.0, None, gamma_f_load
        )
        pressures = (soil.soil_pressure_kpa, band.surcharge_pressure_kpa)
        applied.append(
            part_thrust_force(top_m, foot_m, height_m, *pressures, eps_deg, friction_deg, foot_from_toe_m)
        )
    profile = Profile(height_m, base_width_m, toe_m, embedment_m)
    return loads_with_forces(
        short_heel_weights(profile, rise_m, unit_weight_kn_m3, gamma_f_weight), applied, base_width_m
    )
