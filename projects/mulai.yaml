# A first project: one square footing, at three widths. The data are invented.
# Indent with spaces, and put a space after each colon.
# Whatever follows a # is a comment.
geodoc: 1
title: Daya Dukung Fondasi Telapak
decimal: comma

soil:
  water_table: 2,5 m
  layers:
    - name: Lanau berpasir
      bottom: 1 m
      gamma: 17 kN/m³
      c: 8 kPa
      phi: 24°
    - name: Pasir
      bottom: 8 m
      gamma: 18 kN/m³
      gamma_sat: 20 kN/m³
      c: 0 kPa
      phi: 31°

sections:
  - title: Data Tanah
    method: soil_profile

  - id: tapak
    title: Daya Dukung
    method: terzaghi
    given:
      shape: square
      Df: 1,5 m
      V: 90 ton
      SF: 3
    sweep:
      B: [175 cm, 200 cm, 225 cm]

  - title: Kesimpulan
    text: >
      Daya dukung izin fondasi berkisar dari {{ tapak.q_all.range }}.
      Yang paling kritis adalah fondasi dengan
      {{ tapak.q_all.governing.where }}, yang tekanan kontaknya
      {{ tapak.sigma.governing }} dan daya dukung izinnya
      {{ tapak.q_all.governing }}.
      {% if tapak.safe %}Semua lebar memenuhi syarat daya dukung,
      sehingga yang terkecil, {{ tapak.B.min }}, disarankan.
      {% else %}Hanya lebar yang dinyatakan aman pada
      {{ table("tapak") }} yang boleh digunakan.{% endif %}
