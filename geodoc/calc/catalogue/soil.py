"""The properties of a soil, and the depths, weights and stresses in the ground."""

from __future__ import annotations

from geodoc.calc.declarations import Number
from geodoc.quantities.dimensions import (
    ANGLE,
    COMPRESSIBILITY,
    DIFFUSIVITY,
    LENGTH,
    STRESS,
    UNIT_WEIGHT,
    VELOCITY,
)
from geodoc.quantities.units import PERCENT, parse_unit

# Its valid range is wide enough for any soil, and narrow enough to catch 18 t/m³ typed for 18 kN/m³.
_WEIGHT = Number(
    "moist unit weight",
    "berat volume tanah",
    UNIT_WEIGHT,
    "0 < x <= 60 [kN/m³]",
    usual="7 to 30 kN/m³",
    called="γ gamma_b gamma_m gamma_n gamma_basah gamma_tanah berat_volume berat_isi",
)
_DEPTH = Number(
    "depth of the sample or test",
    "kedalaman yang ditinjau",
    LENGTH,
    "x >= 0",
    usual="0 to 200 m",
    symbol="z",
    called="kedalaman",
)
_SHARE = Number(
    "organic content",
    "kadar organik",
    valid="0 <= x <= 1",
    usual="0 to 100 %",
    symbol="OC",
    unit=PERCENT,
    called="organik",
)
_VOID_RATIO = Number(
    "void ratio", "angka pori", valid="x > 0", usual="0.05 to 30", most="100", called="angka_pori"
)
_FRICTION = Number(
    "friction angle",
    "sudut gesek dalam",
    ANGLE,
    "0° <= x <= 60°",
    usual="0 to 55°",
    called="φ ϕ Ø fi sudut_gesek sudut_geser sudut_geser_dalam",
)
_INDEX = Number("compression index", "indeks pemampatan", valid="x >= 0", usual="0.005 to 20", most="100")
_CONSOLIDATION = Number(
    "vertical coefficient of consolidation",
    "koefisien konsolidasi vertikal",
    DIFFUSIVITY,
    "x > 0",
    usual="0.02 to 3000 m²/tahun",
)

WATER = {
    "water_table": _DEPTH.like(
        "depth of the water table",
        "kedalaman muka air tanah",
        "z_w",
        called="MAT muka_air muka_air_tanah GWL",
    ),
    "gamma_w": Number(
        "unit weight of water",
        "berat volume air",
        UNIT_WEIGHT,
        "9 [kN/m³] <= x <= 13 [kN/m³]",
        usual="9.5 to 11 kN/m³",
        called="gamma_air",
        default="9,81 kN/m³",
    ),
}
PROPERTIES = {
    "bottom": _DEPTH.like(
        "depth of the layer's bottom",
        "kedalaman dasar lapisan",
        "z_b",
        valid="x > 0",
        usual="0.05 to 500 m",
        called="dasar sampai kedalaman depth z batas_bawah",
    ),
    "gamma": _WEIGHT,
    "gamma_sat": _WEIGHT.like(
        "saturated unit weight",
        "berat volume jenuh",
        usual="9 to 30 kN/m³",
        called="gamma_jenuh gamma_saturated berat_isi_jenuh",
    ),
    "gamma_d": _WEIGHT.like(
        "dry unit weight", "berat volume kering", usual="0.4 to 30 kN/m³", called="gamma_kering gamma_dry"
    ),
    "w": Number(
        "water content",
        "kadar air",
        valid="0 <= x <= 20",
        usual="0 to 2000 %",
        called="kadar_air",
        unit=PERCENT,
    ),
    "Gs": Number(
        "specific gravity of the grains",
        "berat jenis butiran",
        valid="1 < x <= 6",
        usual="1.1 to 4",
        called="berat_jenis",
    ),
    "c": Number("cohesion", "kohesi", STRESS, "x >= 0", usual="0 to 400 kPa", called="kohesi"),
    "phi": _FRICTION,
    "phi_cv": _FRICTION.like(
        "friction angle at constant volume",
        "sudut gesek volume konstan",
        "phi'_cv",
        valid="0° < x <= 50°",
        usual="15 to 45°",
    ),
    "c_u": Number(
        "undrained shear strength",
        "kuat geser tak terdrainase",
        STRESS,
        "x > 0",
        usual="1 to 500 kPa",
        called="Su",
    ),
    "c_rate": Number(
        "rise of the cohesion for each metre below the layer's top",
        "pertambahan kohesi tiap satuan kedalaman",
        UNIT_WEIGHT,
        "x >= 0",
        usual="0 to 30 kPa/m",
        symbol="rho",
    ),
    "q_u": Number(
        "unconfined compressive strength",
        "kuat tekan bebas",
        STRESS,
        "x > 0",
        usual="2 to 1000 kPa",
        called="UCS kuat_tekan_bebas",
    ),
    "N": Number(
        "SPT blow count", "jumlah pukulan SPT", valid="x >= 0", usual="0 to 300", most="1000", called="NSPT"
    ),
    "v_s": Number(
        "velocity of shear waves",
        "kecepatan gelombang geser",
        VELOCITY,
        "x > 0",
        usual="30 to 3500 m/s",
        called="Vs",
        unit=parse_unit("m/s"),
    ),
    "Dr": _SHARE.like(
        "relative density", "kerapatan relatif", usual="5 to 100 %", called="kerapatan_relatif"
    ),
    "e0": _VOID_RATIO.like("initial void ratio", "angka pori awal", called="eo angka_pori"),
    "Cc": _INDEX,
    "Cs": _INDEX.like("swelling index", "indeks pengembangan", usual="0.0005 to 3", called="Cr"),
    "Ca": _INDEX.like(
        "secondary compression index",
        "indeks pemampatan sekunder",
        "C_alpha",
        usual="0.0001 to 1.5",
        called="C_alpha",
    ),
    "OCR": Number(
        "overconsolidation ratio", "rasio overkonsolidasi", valid="x > 0", usual="0.2 to 100", most="1000"
    ),
    "sigma_p": Number(
        "preconsolidation pressure",
        "tekanan prakonsolidasi",
        STRESS,
        "x > 0",
        usual="3 to 5000 kPa",
        symbol="sigma'_p",
        called="Pc sigma_c",
    ),
    "m_v": Number(
        "coefficient of volume compressibility",
        "koefisien perubahan volume",
        COMPRESSIBILITY,
        "x >= 0",
        usual="0.005 to 30 m²/MN",
    ),
    "c_v": _CONSOLIDATION,
    "c_h": _CONSOLIDATION.like("horizontal coefficient of consolidation", "koefisien konsolidasi horizontal"),
    "k": Number(
        "permeability",
        "koefisien permeabilitas",
        VELOCITY,
        "x > 0",
        usual="1e-13 to 1 m/dt",
        called="permeabilitas",
    ),
    "E": Number(
        "Young's modulus",
        "modulus elastisitas",
        STRESS,
        "x > 0",
        usual="0.1 to 1000 MPa",
        called="Es modulus",
    ),
    "nu": Number(
        "Poisson's ratio", "angka Poisson", valid="0 <= x <= 0.5", usual="0.05 to 0.5", called="ν poisson"
    ),
    "organic": _SHARE,
    "fines": _SHARE.like(
        "share passing the No. 200 sieve", "kadar butiran halus", "FC", called="FC lolos_200"
    ),
    "PI": Number(
        "plasticity index",
        "indeks plastisitas",
        valid="0 <= x <= 5",
        usual="0 to 500 %",
        called="IP",
        unit=PERCENT,
    ),
}
GAINED = ("v_s",)  # after a release, so that an author may be using the name otherwise

_THICKNESS = _DEPTH.like("thickness of a slice of the ground", "tebal lapisan")
_STRESS = Number(
    "effective vertical stress",
    "tegangan vertikal efektif",
    STRESS,
    "x >= 0",
    usual="2 to 5000 kPa",
    symbol="sigma'_v",
)

QUANTITIES = {
    **WATER,
    **PROPERTIES,
    "depth": _DEPTH,
    "top": _DEPTH.like("depth of a slice's top", "kedalaman puncak lapisan", "z_a"),
    "z": _DEPTH.like("depth of a slice's middle", "kedalaman tengah lapisan"),
    "h": _THICKNESS,
    "h@i": _THICKNESS,  # in a sum, where a method's plain h may be something else
    "e": _VOID_RATIO,
    "gamma_t": _WEIGHT.like(
        "total unit weight of a slice",
        "berat volume total lapisan, yaitu $gamma$ di atas muka air tanah dan $gamma_sat$ di bawahnya",
    ),
    "gamma_buoyant": _WEIGHT.like(
        "buoyant unit weight", "berat volume terendam", "gamma'", valid="x > 0", usual="0.1 to 20 kN/m³"
    ),
    "gamma_eff": _WEIGHT.like(
        "effective unit weight of a slice",
        "berat volume efektif lapisan, yaitu $gamma$ di atas muka air tanah dan $gamma_buoyant$ di bawahnya",
        "gamma_ef",
    ),
    "sigma_v": _STRESS,
    "u_0": _STRESS.like("pressure of the water at rest", "tekanan air pori hidrostatis", valid="x >= 0"),
    "sigma_total": _STRESS.like(
        "total vertical stress", "tegangan vertikal total", "sigma_v", valid="x >= 0"
    ),
    # Sand
    "c2": Number("site constant of Fardis and Veneziano", "konstanta lokasi", usual="1 to 6", default="2,67"),
    "c3": Number(
        "stress exponent of Fardis and Veneziano",
        "konstanta pengaruh tegangan",
        usual="0.1 to 1",
        default="0,222",
    ),
    "p": _STRESS.like(
        "mean effective stress at failure",
        "tegangan efektif rata-rata saat runtuh",
        "p'",
        valid="x > 0",
        usual="2 to 20000 kPa",
    ),
    "A": Number(
        "constant of the strain condition", "konstanta kondisi regangan", valid="x > 0", usual="3 to 5"
    ),
    "I_R": Number("relative dilatancy index", "indeks dilatansi relatif", valid="x >= 0", usual="0 to 10"),
    "phi_peak": _FRICTION.like(
        "peak friction angle", "sudut gesek puncak", "phi'_peak", valid="0° < x < 90°", usual="20 to 60°"
    ),
}
