"""One building given to two commands gets the same checks, and no model with one flaw passes.

The models are shear buildings in the layout of ETABS 22, loaded here by 7.8.3.
"""

import random
from itertools import accumulate

import pytest
from building_cases import run, table

from spektra_app import commands
from spektra_app.options import Options, Upload

G = 9.80665
SITE = {"ss": 1.2, "s1": 0.5, "site_class": "SD", "system": "C.5", "irregularities": "none"}
WEIGHTS, STIFFNESSES = [4000, 4000, 4000, 3000], [4.4e5, 4.2e5, 3.6e5, 2.4e5]
CASE = "Output Case\tCase Type"


def from_top(values):
    return list(accumulate(reversed(values)))[::-1]


class Model:
    """A sound model, the same along both axes, whose parts a test can spoil before it asks for the text."""

    def __init__(self, weights=WEIGHTS, stiffnesses=STIFFNESSES, spectrum=True, **site):
        self.site, self.weights, self.stiffnesses = SITE | site, list(weights), stiffnesses
        self.names = [f"L{i + 1}" for i in range(len(weights))]
        self.table = table(weights, stiffness_kn_m=stiffnesses, gravity_kn=[1.2 * w for w in weights])
        self.modal = run("modal", self.table, **self.site)
        self.modes = [
            (period + offset, *shares)
            for period, share in zip(self.modal["periods"], self.modal["mass_ratios"], strict=True)
            for offset, shares in ((0, (share, 0, 0)), (-1e-6, (0, share, 0)))
        ]
        self.gravity = {"Dead": list(weights), "Live": [0.2 * weight for weight in weights]}
        self.cases = {}
        storeys = self.modal["storeys"]
        for axis in "XY":
            self.add(f"EQ{axis}", axis, "LinStatic", [each["static_shear"] for each in storeys])
            if spectrum:
                shears = [each["shear"] / self.modal["modal_scale"] for each in storeys]
                self.add(f"RS{axis}", axis, "LinRespSpec", shears)

    def add(self, name, axis, kind, shears, twist=1.05, sway=1.0):
        self.cases[name] = {"axis": axis, "kind": kind, "shears": shears, "twist": twist, "sway": sway}

    def copy(self, name, new, scale=1.0, **changes):
        case = self.cases[name]
        self.cases[new] = case | {"shears": [scale * shear for shear in case["shears"]]} | changes

    def text(self):
        forces, edges = [], []
        for name, loads in self.gravity.items():
            forces += [
                (storey, name, "LinStatic", p, 0, 0)
                for storey, p in zip(self.names, from_top(loads), strict=True)
            ]
        for name, case in self.cases.items():
            for storey, shear, stiffness in zip(self.names, case["shears"], self.stiffnesses, strict=True):
                forces.append(
                    (storey, name, case["kind"], 0, *((shear, 0) if case["axis"] == "X" else (0, shear)))
                )
                drift = case["sway"] * shear / stiffness
                edges.append((storey, name, case["kind"], case["axis"], drift, drift / case["twist"]))
        masses = [
            (name, 1000 * w / G, 1000 * w / G) for name, w in zip(self.names, self.weights, strict=True)
        ]
        modes = [(i, *mode) for i, mode in enumerate(self.modes, start=1)]
        tables = (
            ("Story Definitions", "Name\tHeight", "\tm", [(name, 4) for name in self.names[::-1]]),
            ("Mass Summary by Story", "Story\tUX\tUY", "\tkg\tkg", masses),
            ("Modal Participating Mass Ratios", "Mode\tPeriod\tUX\tUY\tRZ", "\tsec", modes),
            ("Story Forces", f"Story\t{CASE}\tP\tVX\tVY", "\t\t\tkN\tkN\tkN", forces),
            (
                "Story Max Over Avg Drifts",
                f"Story\t{CASE}\tDirection\tMax Drift\tAvg Drift",
                "\t\t\t\tm\tm",
                edges,
            ),
        )
        return "\n".join(
            line
            for title, head, units, rows in tables
            for line in (f"TABLE:  {title}", head, units, *("\t".join(map(str, row)) for row in rows))
            if rows
        )

    def check(self, **options):
        values = {name.replace("_", "-"): value for name, value in (self.site | options).items()}
        return commands.run("check", Options(values, {"model": Upload("model.txt", self.text().encode())}))


def of(result, key, direction=None):
    return next(
        each for each in result["checks"] if each["key"] == key and each["direction"] in (None, direction)
    )


def doubts(result):
    return {doubt["code"] for doubt in result["doubts"]}


@pytest.mark.parametrize("seed", range(30))
def test_a_table_and_a_workbook_of_one_building_get_the_same_checks(seed):
    chance = random.Random(seed)
    count, by_modes = chance.randint(1, 7), seed % 3 == 0
    weights = [chance.choice([4000] * 5 + [7000]) for _ in range(count)]
    level = chance.uniform(3e4, 1e5) * (count + 1)
    stiffnesses = [level * chance.choice([1, 1, 1, 0.9, 0.65, 0.5]) for _ in range(count)]
    ss, s1 = chance.choice([(0.2, 0.06), (0.35, 0.1), (1.2, 0.5), (1.8, 0.8)])
    site = {"ss": ss, "s1": s1, "system": chance.choice(["C.5", "C.5", "C.6", "B.4", "D.3"])}
    site |= {
        "irregularities": chance.choice(["none", "none", "H2", "V5a", None]),
        "edition": chance.choice([2019, 2012]),
    }
    model = Model(weights, stiffnesses, by_modes, **site)
    by_table = (
        model.modal if by_modes else run("base-shear", model.table, **model.site, period=model.modes[0][0])
    )
    by_workbook = model.check()
    stated = site["irregularities"] is not None
    for check in (
        by_table["checks"] if stated else [of(by_table, key) for key in ("system", "drift", "soft_storey")]
    ):
        other = of(by_workbook, check["key"], "x")
        assert (other["passed"], other["decides"]) == (check["passed"], check["decides"]), check["key"]
        for key in ("demand", "limit") * (check["key"] != "torsion"):
            assert other[key] == (check[key] and pytest.approx(check[key], rel=1e-4)), check["key"]
    assert by_workbook["permitted"] is by_table["permitted"] or not stated
    for ours, theirs in zip(by_table["regularity"][2:], by_workbook["regularity"][2:], strict=True):
        assert (ours["state"], len(ours["storeys"])) == (theirs["state"], len(theirs["storeys"]))


@pytest.mark.parametrize("spectrum", [True, False])
def test_a_sound_model_passes_with_no_question(spectrum):
    model = Model(spectrum=spectrum)
    model.add("Wind X", "X", "LinStatic", [400, 280, 170, 60], twist=1.5)
    model.copy("EQX", "EQX service", 0.5)
    result = model.check()
    assert (result["permitted"], result["needs"], result["doubts"]) == (True, "", [])
    assert {each["state"] for each in result["regularity"]} == {"absent"}
    torsion = result["regularity"][0]
    assert (torsion["figure"], torsion["limit"]) == pytest.approx((1.05, 1.2))


@pytest.mark.parametrize(
    ("gravity", "options", "code"),
    [
        ({"SIDL": 0.12}, {}, "model.weight_under_dead"),
        ({"Finishing": 0.12}, {}, "model.weight_under_dead"),
        ({"Live partisi": 0.08}, {}, "model.weight_under_dead"),
        ({"Live gudang": 0.4}, {}, "model.weight_under_storage"),
        ({"Live": 0.5}, {"use": "warehouse"}, "model.weight_under_storage"),
    ],
)
def test_masses_that_lack_a_load_are_a_doubt_that_the_user_can_settle(gravity, options, code):
    model = Model()
    model.gravity |= {name: [share * weight for weight in WEIGHTS] for name, share in gravity.items()}
    result = model.check(**options)
    assert (result["permitted"], doubts(result), of(result, "drift", "y")["passed"]) == (None, {code}, None)
    assert result["directions"]["x"]["permitted"] is None
    assert model.check(**options, confirm=code)["permitted"] is True


def test_a_load_that_is_named_as_live_is_not_held_against_the_masses():
    model = Model()
    model.gravity["Hunian"] = model.gravity.pop("Live")
    assert (model.check()["permitted"], model.check(live="Hunian")["permitted"]) == (None, True)


@pytest.mark.parametrize(("case", "scale"), [("RSY", 0.94), ("RSY", 1.3), ("EQY", 1)])
def test_the_worst_torsion_of_any_earthquake_case_governs(case, scale):
    model = Model(ss=1.8, s1=0.8)
    model.copy(case, "Eccentric", scale, twist=1.45)
    result = model.check()
    assert (result["permitted"], of(result, "prohibited")["passed"]) == (False, False)
    assert result["directions"]["y"]["model"]["storeys"][0]["governing_ratio"] == pytest.approx(1.45)


def test_the_worst_drift_of_the_eccentric_cases_governs():
    model = Model()
    model.copy("RSY", "RSY-e", 0.95, sway=4)
    assert of(model.check(), "drift", "y")["passed"] is False


def test_a_case_with_steps_is_offered_and_combined_whole():
    model = Model(spectrum=False)
    for step in (1, 2, 3):
        model.copy("EQX", f"EQX {step}", sway=1 + step / 10)
    del model.cases["EQX"]
    result = model.check(static_x="EQX")
    choice = next(each for each in result["choices"] if each["option"] == "static-x")
    assert (choice["offered"][0], len(choice["used"]), result["combination_cases"]["x"]) == ("EQX", 3, "EQX")


@pytest.mark.parametrize("count", [1, 4])
def test_wind_is_no_earthquake_and_no_case_is_made_up(count):
    model = Model(WEIGHTS[:count], STIFFNESSES[:count], spectrum=False)
    shears = [1.05 * model.modal["v"] * share for share in (1, 0.7, 0.42, 0.14)[:count]]
    model.cases = {}
    for axis in "XY":
        model.add(f"Angin {axis}" if count == 1 else f"Lateral {axis}", axis, "LinStatic", shears)
    result = model.check()
    assert (result["permitted"], result["combinations"], result["combination_cases"]["x"]) == (None, [], "")


@pytest.mark.parametrize(("spectrum", "modes"), [(True, True), (True, False), (False, True)])
def test_too_small_a_load_is_a_doubt_even_where_the_drift_is_far_from_its_limit(spectrum, modes):
    model = Model(spectrum=spectrum)
    model.copy(case := "RSX" if spectrum else "EQX", case, 0.6)
    model.modes *= modes
    result = model.check()
    assert (result["permitted"], doubts(result)) == (None, {"model_checks.load_short"})


def test_a_factor_that_was_already_raised_is_raised_from_where_it_stands():
    model = Model()
    model.copy("RSX", "RSX", 1.06)
    result = model.check()
    due = G / 8 * model.modal["v"] / model.modal["v_modal"]
    assert result["directions"]["x"]["model"]["scale_to_type"] == pytest.approx(due, rel=1e-3)
    loads = {load["case"]: load["factor"] for load in result["combinations"][0]["loads"]}
    assert loads["RSX"] * 1.06 * model.modal["v_modal"] == pytest.approx(1.3 * model.modal["v"], rel=1e-3)


def test_too_few_modes_fail():
    model = Model()
    model.modes = model.modes[:2]
    assert (model.check()["permitted"], of(model.check(), "participation", "x")["passed"]) == (False, False)


def test_the_period_is_the_towers_and_not_the_heavier_podiums_or_a_masts():
    model = Model(spectrum=False)
    model.modes = [(1.9, 0.06, 0, 0), (0.8, 0.25, 0, 0), (0.7, 0, 0.9, 0), (0.2, 0.65, 0, 0)]
    assert model.check()["directions"]["x"]["t_computed"] == 0.8


def test_static_results_do_not_pass_where_the_static_method_is_barred():
    assert Model(spectrum=False, irregularities="V3").check()["permitted"] is None
    assert Model(irregularities="V3").check()["permitted"] is True


def test_a_modal_base_shear_does_not_make_static_drifts_count():
    model = Model(spectrum=False, irregularities="V3")
    shear = round(model.modal["v_modal"])
    by_workbook = model.check(modal_shear_x=shear, modal_shear_y=shear)
    by_table = run("base-shear", model.table, **model.site, modal_shear=shear)
    for result in (by_workbook, by_table):
        assert (result["permitted"], of(result, "method", "x")["passed"]) == (None, None)
    assert run("base-shear", table(WEIGHTS), **model.site, modal_shear=shear)["permitted"] is True


@pytest.mark.parametrize(
    ("spectrum", "site", "twist", "decides"),
    [
        (False, {}, 0.8, True),  # 1.05 + 0.3 * 0.8² = 1.24 is H1a, which bars the static method.
        (False, {}, 0.6, False),
        (True, {}, 0.8, False),
        (True, {"ss": 1.8, "s1": 0.8}, 1.1, True),  # 1.41 is H1b, which KDS E prohibits.
        (True, {"ss": 1.8, "s1": 0.8}, 0.8, False),
    ],
)
def test_an_eccentricity_that_is_not_shown_is_a_doubt_only_where_it_decides(spectrum, site, twist, decides):
    model, code = Model(spectrum=spectrum, **site), "model_checks.eccentricity_decides"
    model.modes.append((twist * model.modes[0][0], 0, 0, 0.85))
    result = model.check()
    assert (result["permitted"], doubts(result)) == ((None, {code}) if decides else (True, set()))
    assert model.check(confirm=code)["permitted"] is True
    for case in ("EQX", "EQY"):
        model.copy(case, f"{case}-e", twist=1.03)
    assert model.check()["permitted"] is True


@pytest.mark.parametrize("cases", [("EQX", "RSX"), ("EQX", "RSX", "EQY", "RSY")])
def test_cases_without_accidental_torsion_rule_nothing_out(cases):
    model = Model()
    for case in cases:
        model.cases[case]["twist"] = 1
    assert model.check()["permitted"] is None


def test_drifts_that_are_too_small_for_the_models_own_period_are_a_doubt():
    model = Model()
    model.cases["RSY"]["sway"] = 0.5
    assert doubts(model.check()) == {"verdict.period_over_sway"}


def test_one_level_without_its_dead_load_is_a_doubt_though_the_total_has_it():
    model = Model()
    model.gravity["Dead"] = [3200, 5600, 3200, 3000]
    assert doubts(model.check()) == {"model.level_under_dead"}


def test_a_wall_frame_system_needs_both_of_its_shares():
    model = Model(ss=0.2, s1=0.07, site_class="SC", system="F.1")
    shear = model.cases["RSX"]["shears"][0]
    for share, code in ((0.15, "frames_short"), (0.5, "walls_short")):
        assert doubts(model.check(frame_shear_x=round(share * shear))) == {f"model_checks.{code}"}


def test_a_drift_that_ax_could_take_over_its_limit_is_a_doubt():
    model = Model()
    used = of(model.check(), "drift", "y")
    model.cases["RSY"] |= {"twist": 1.38, "sway": 0.97 * used["limit"] / used["demand"]}
    assert doubts(model.check()) == {"model_checks.ax_decides"}


def test_the_frames_share_is_of_the_storeys_shear_whatever_the_walls_are_said_to_take():
    model = Model(system="D.3")
    shear = model.cases["RSX"]["shears"][0]
    given = {"frame_shear_x": round(0.18 * shear), "wall_shear_x": round(0.4 * shear)}
    assert model.check(frame_shear_x=round(0.3 * shear))["permitted"] is None
    given["frame_shear_y"] = round(0.3 * shear)
    result = model.check(**given)
    assert (result["permitted"], of(result, "dual", "x")["limit"]) == (None, pytest.approx(0.18, abs=1e-3))
    assert model.check(**given, confirm="model_checks.frames_short")["permitted"] is True


def test_p_delta_raises_the_distance_to_the_property_line():
    model = Model([4000], [1e4], False, ss=0.2, s1=0.07, site_class="SC", system="C.7")
    theta, elastic = 4800 / (1e4 * 4), model.cases["EQX"]["shears"][0] / 1e4
    setback = of(model.check(setback_x=2.5 * elastic * 1.05), "setback", "x")
    assert (setback["passed"], setback["demand"]) == (False, pytest.approx(2.5 * elastic / (1 - theta)))


@pytest.mark.parametrize("name", ["B1", "Basement 2", "Lt. B-1", "Besmen", "LG", "Semi basemen"])
def test_a_basement_leaves_the_base_in_doubt(name):
    model = Model()
    model.names[0] = name
    assert (model.check()["permitted"], doubts(model.check())) == (None, {"verdict.basement"})


def test_a_top_storey_without_mass_is_not_passed_unseen():
    model = Model()
    model.weights[-1] = 0
    assert "model.massless_top" in doubts(model.check())


@pytest.mark.parametrize("typed", [{"period_x": 0.9}, {"modal_shear_x": 2000}, {"gap_x": 0.5}])
def test_a_typed_figure_that_the_model_contradicts_or_that_is_half_a_check_decides_nothing(typed):
    assert Model().check(**typed)["permitted"] is None


@pytest.mark.parametrize(
    ("columns", "options", "code"),
    [
        ({"stiffness_kn_m": [2e6] * 4}, {"period": 0.8}, "verdict.period_over_sway"),
        ({"displacement_mm": [0.3, 0.6, 0.8, 0.9]}, {}, "verdict.sway_small"),
        (
            {"stiffness_kn_m": STIFFNESSES, "displacement_mm": [1.7, 3.3, 4.7, 5.7]},
            {},
            "verdict.sway_under_stiffness",
        ),
        (
            {"stiffness_kn_m": [1.5e5] * 4},
            {"irregularities": "H1a", "modal_shear": 1200},
            "verdict.edge_drift",
        ),
        (
            {"displacement_mm": [2, 4, 5.5, 6.5]},
            {"displacements": "modal", "modal_shear": 500},
            "verdict.modal_shear_small",
        ),
        ({"gravity_kn": [8000] * 4}, {}, "verdict.weight_under_gravity"),
    ],
)
def test_a_table_whose_figures_contradict_each_other_is_not_passed(columns, options, code):
    result = run("base-shear", table(WEIGHTS, **columns), **SITE | options)
    assert (result["permitted"], doubts(result)) == (None, {code})


def test_close_modes_need_cqc():
    tuned = table([4000, 60], stiffness_kn_m=[4e5, 6e3])
    assert "verdict.close_modes" in doubts(run("modal", tuned, **SITE, combination="srss"))
    assert "verdict.close_modes" not in doubts(run("modal", tuned, **SITE))


def test_a_heavy_live_load_is_no_doubt_where_the_dead_load_proves_the_masses():
    model = Model()
    model.gravity["Live"] = [1.6 * weight for weight in WEIGHTS]
    assert model.check()["permitted"] is True
