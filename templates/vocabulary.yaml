# The words that all methods share. A method adds its own at the top of its template.
words:
  and: dan
  or: atau
  to: sampai
  from: dari
  in: dalam
  taken_from: diambil dari
  where: "dengan:"
  chapter: BAB
  appendix: LAMPIRAN
  section: Subbab
  equation: Persamaan
  table: Tabel
  figure: Gambar
  supplement: Sebagai pelengkap …, digunakan persamaan berikut.
  continued: lanjutan
  continuation: Lanjutan
  report: Laporan Perhitungan
  title_approval: Lembar Pengesahan
  title_summary: Ringkasan Pemeriksaan
  title_contents: Daftar Isi
  title_tables: Daftar Tabel
  title_figures: Daftar Gambar
  title_notation: Daftar Notasi
  title_sources: Daftar Pustaka
  title_data: Data Pengujian dan Pembacaannya
  as_in: Seperti pada
  data_as: Datanya sama dengan pada
  other_data_as: Data lainnya sama dengan pada
  as_before: Seperti sebelumnya
  source: Sumber
  title_verification: Laporan Pemeriksaan
  quantity: Besaran
  row: Baris
  written: Tertulis
  right: Seharusnya
  deviation: Selisih
  agrees: sesuai
  rounded: sesuai (pembulatan)
  wrong: salah
  carried: terbawa
  # The web page: a value's origin, a row that opens, and the reviewer's tools.
  trace_step: Dihitung dengan
  trace_formula: persamaan berikut
  trace_input: Masukan dari
  trace_same: Sama dengan
  trace_section: pada bagian
  trace_bounds: Diukur dari kedalaman batas atas dan batas bawahnya
  trace_found: Diperoleh dari data kasus ini tanpa persamaan, misalnya secara numerik atau grafis
  trace_computed: Dihitung, tetapi langkahnya tidak dimuat pada halaman ini
  trace_default: Nilai bawaan karena tidak diisi
  trace_table: Dibaca dari tabel atau berkas data
  trace_given: Masukan
  trace_layer: Data lapisan tanah
  trace_reference: Hasil dari bagian lain
  rows_all: Rincian hitungan tiap baris
  rows_first: Rincian hitungan … baris pertama
  row_figure: (tidak digambar dalam rincian baris)
  row_failed: Rincian baris ini tidak dapat ditampilkan
  web_go: Lihat asalnya
  web_select: Tandai semua dasarnya
  web_rests_on: bergantung pada … nilai
  web_unsure: Sebagian nilai diperoleh tanpa persamaan sehingga semua masukan kasusnya ikut didaftar.
  web_inputs: Masukan
  web_results: Hasil antara
  web_close: Tutup
  web_tick: Langkah ini sudah diperiksa
  web_ticked: …/… diperiksa
  web_next: Berikutnya
  web_unsaved: Peramban ini tidak menyimpan tanda periksa.
  web_help: Petunjuk
  web_help_text: >-
    Arahkan penunjuk atau ketuk simbol atau angka untuk melihat arti dan asalnya. Klik angka untuk menuju
    asalnya, atau klik hasil untuk menandai semua dasarnya. Dengan papan tombol, gunakan Tab dan tombol
    panah untuk berpindah, Enter untuk menuju asalnya, spasi untuk menandai dasarnya, dan Esc untuk menutup.
  document_number: Nomor dokumen
  revisions: Riwayat revisi
  revision: Revisi
  revision_short: Rev.
  date: Tanggal
  description: Uraian
  signatures: Pengesahan
  calculated: Dihitung
  checked: Diperiksa
  approved: Disetujui
  author: Oleh
  place: Bagian
  check: Pemeriksaan
  result: Hasil
  for: untuk
  set: ditetapkan
  safe: AMAN
  unsafe: TIDAK AMAN
  met: MEMENUHI
  unmet: TIDAK MEMENUHI
  qualified: dengan catatan
  own_checks: syarat yang ditetapkan penyusun
  elsewhere: hitungan lain dalam laporan ini
  on_weak_ground: dengan tanah lemah di bawahnya
  on_safety: "**Catatan yang berkaitan dengan keamanan:**"
  number: No.
  name: kasus
  next: baru
  remark: Keterangan
  trial: "*trial*"
  ok: "*ok*"
  value: Nilai
  sum: Σ
  sheet: geotekstil
  layer: lapisan
  depth: Kedalaman
  stress: Tegangan
  water: m.a.t.
  soil_name: Jenis tanah
  soil_name_fill: Timbunan
  soil_name_wall: Dinding
  soil_name_foundation: Tanah dasar
  property: Parameter
  symbol: Simbol
  unit: Satuan
  method: Metode
  deciding: Syarat yang menentukan
  refused: di luar batas berlakunya metode
  resultant: resultan
  lifted: "diarsir: terangkat"
  shape: bentuk
  strip: memanjang
  square: bujur sangkar
  circle: lingkaran
  rectangle: persegi panjang
  water_rule: pengaruh air
  interpolated: secara interpolasi
  practical: secara praktis
  strength: kuat geser
  drained: terdrainase
  undrained: tak terdrainase
  kind: jenis tanah
  sand: pasir
  clay: lempung
  capacity: Daya dukung izin
  sondir: berkas sondir
  spt: berkas SPT
  others: seterusnya
  semicolon: titik koma
  comma: koma
  point: titik
  tab: tabulasi
  bar: garis tegak
  space: spasi
  is: berupa
  according_to: menurut
  row_depth: kedalaman
  to_the_row_above: hingga baris sebelumnya
  is_not: bukan
  has_word: memuat kata
  lacks_word: tidak memuat kata
  empty: kosong
  filled: terisi
  here: Dalam hal ini
  so: sehingga hasilnya
  calculated_by: Hitungan … menggunakan persamaan berikut.
  remark_words: hanya berisi keterangan sehingga dilewati.
  remark_negative: memuat kedalaman negatif, yang dibaca sebagai kedalaman di bawah muka tanah.
  remark_upward: tersusun dari bawah ke atas sehingga urutannya dibalik.
  remark_span: memuat rentang kedalaman, yang diwakili oleh titik tengahnya.
  remark_started: berada sebelum bacaan pertama sehingga tidak dihitung.
  remark_ended: tidak lagi berisi bacaan sehingga pengujian dianggap berakhir sebelumnya.
  remark_partial: tidak berisi bacaan gesekan sehingga tidak menambah hambatan pelekat.
  remark_untested: tidak berisi hasil uji.
  remark_gaps: kehilangan bacaan. Bacaan itu tidak diisi dengan perkiraan.
  remark_at_least: memuat bacaan yang melampaui batas alat atau batas uji. Nilai batas itulah yang digunakan.
  remark_uneven: berjarak lebih jauh dari bacaan di atasnya daripada jarak yang biasa.
  remark_predrilled: merupakan bacaan pertama dan jauh di bawah muka tanah. Gesekan di atasnya tidak dihitung.
  remark_other_total: memuat JHP yang berselisih lebih dari 2% dari hasil hitungan ulang.
  remark_unread: tidak berisi bacaan pada sebagian kolomnya. Bacaan itu tidak diisi dengan perkiraan.
  remark_errors: memuat galat rumus lembar kerja sehingga dianggap tidak berisi bacaan.
  remark_numbering: dianggap sebagai nomor kolom, bukan bacaan.
  remark_other_count: memuat N yang lebih besar daripada N2 + N3. Jumlah kedua pukulan itulah yang digunakan.
  remark_dug: berada di dalam lubang yang digali sebelum pengujian sehingga tidak dihitung.
  remark_stacked: tersusun dalam beberapa blok kolom berdampingan, yang dibaca berurutan dari kiri.
  remark_totals: dianggap sebagai jumlah atau catatan sehingga dilewati.
  remark_fractions: memuat angka yang tidak lebih dari 1 pada kolom persen. Angka itu tetap dibaca dalam persen.
  remark_ditto: memuat sel gabungan atau tanda ulang, yang dibaca sama dengan sel di atasnya.
  remark_blank_case: memuat sel kosong. Untuk sel itu digunakan nilai yang berlaku bagi semua kasus, jika ada.
  as_text: teks
  remark_blank: memuat sel kosong, yang tidak diisi dengan perkiraan.
  remark_reset: menunjukkan bahwa arloji disetel ulang di antara tahap. Tiap tahap dihitung dari bacaan awalnya sendiri.
  by: cara
  void_ratio: angka pori
  dry_weight: berat volume kering
  marcuson: Marcuson dan Bieganousky
  fardis: Fardis dan Veneziano

# What stands above each form of an equation, where a section uses several.
forms:
  replaced: "Sebagai pengganti persamaan aslinya, penyusun menggunakan persamaan berikut:"
  interface: "Dari rasio antarmuka:"
  other: "Pada umumnya:"
  undrained: "Untuk $phi = 0$:"
  narrow: "Untuk $B <= 1.2 [m]$:"
  wide: "Untuk $B > 1.2 [m]$:"
  shallow: "Untuk $Df/B <= 1$:"
  deep: "Untuk $Df/B > 1$:"
  strip: "Untuk fondasi memanjang:"
  square: "Untuk fondasi bujur sangkar:"
  circle: "Untuk fondasi lingkaran:"
  rectangle: "Untuk fondasi persegi panjang:"
  loaded_surface: "Dengan beban merata pada muka tanah:"
  spread_one_way: "Untuk dasar yang memanjang:"
  spread_both_ways: "Untuk dasar yang panjangnya terbatas:"
  void_ratio: "Dari angka pori:"
  dry_weight: "Dari berat volume kering:"
  marcuson: "Menurut @marcuson1977:"
  fardis: "Menurut @fardis1981:"

# Each … stands for a value, a name or a layer's number, in the order in which the warning gives them.
warnings:
  unusual: Nilai … berada di luar rentang yang lazim, yaitu … sampai …. Angka dan satuannya perlu diperiksa.
  likely_slip: Nilai … berada di luar rentang yang lazim, yaitu … sampai …. Mungkin yang dimaksud adalah ….
  decimal_mark: Beban … dibaca sebagai bilangan desimal. Mungkin yang dimaksud adalah ….
  next_to_nothing: Nilai … hampir nol. Mungkin yang dimaksud adalah ….
  gram: Nilai … dibaca sebagai berat dalam gram, bukan sebagai kelipatan percepatan gravitasi.
  two_meanings: >-
    Masukan … digunakan di sini sebagai …, sedangkan bagian lain menggunakan nilai yang sama sebagai …. Keduanya
    merupakan besaran yang berbeda sehingga nilainya perlu diperiksa.
  shared_setting: >-
    Nilai … tidak dihitung di sini karena diambil dari masukan untuk bagian lain. Perlu dipastikan bahwa hal itu memang
    dimaksudkan.
  other_size: Nilai … dihitung untuk …, yang berbeda dari ukuran pada bagian ini.
  weak_ground: >-
    Tanah di bawahnya hanya mengizinkan beban yang lebih kecil daripada daya dukung menurut metode ini. Beban harus
    diperiksa terhadap nilai yang lebih kecil itu.
  at_least: Sebagian bacaan hanya diketahui batas bawahnya. Hitungan menggunakan nilai batas itu.
  gaps: Sebagian bacaan hilang. Nilai rata-rata hanya mencakup bacaan yang ada.
  uneven: Jarak antarbacaan tidak seragam. Tiap bacaan dianggap mewakili seluruh selang di atasnya.
  predrilled: Bacaan tidak dimulai dari muka tanah sehingga gesekan di atas bacaan pertama tidak dihitung.
  errors: Berkas data memuat galat rumus. Sel tersebut dianggap tidak berisi bacaan.
  numbering: Baris berisi 1, 2, 3, dan seterusnya di bawah judul kolom dianggap sebagai nomor kolom, bukan bacaan.
  other_count: Sebagian nilai N dalam berkas lebih besar daripada N2 + N3 sehingga jumlah itulah yang digunakan.
  totals: Terdapat baris berisi angka yang dianggap sebagai jumlah atau catatan sehingga dilewati.
  fractions: Semua angka pada sebuah kolom persen tidak lebih dari 1. Satuannya perlu diperiksa.
  unread_columns: Sebagian kolom dalam berkas data tidak dikenali sehingga tidak digunakan.
  guessed_column: Judul salah satu kolom dalam berkas data dibaca tanpa membedakan huruf besar dan kecil. Artinya perlu diperiksa.
  unapplied_factor: Judul salah satu kolom dalam berkas data tampaknya memuat faktor pengali yang tidak diterapkan. Angkanya perlu diperiksa.
  uncut_row: >-
    Batas kedalaman jatuh di dalam baris …, padahal baris tidak dipotong. Baris itu dihitung seluruhnya jika melintasi
    batas atas, dan tidak dihitung jika melintasi batas bawah.
  unchecked_case: Terdapat kasus yang tidak diperiksa karena datanya memuat sel kosong.
  over_the_measured: >-
    Daya dukung hasil hitungan lebih dari 10% di atas hasil uji sehingga tidak boleh digunakan tanpa dikurangi.
  near_word: Kata “…” dianggap berbeda dari “…”. Ejaannya perlu diperiksa.
  other_total: >-
    Nilai JHP dalam berkas berbeda dari hasil hitungan ulang. Luas selimut geser dan bacaannya perlu diperiksa.
  short_sounding: >-
    Pengujian berakhir sebelum kedalaman yang perlu ditinjau. Nilai rata-rata hanya mencakup bacaan yang ada,
    sedangkan tanah di bawahnya tidak diketahui dan dapat saja lebih lunak.
  none_passes: Tidak ada nilai dalam rentang pencarian yang memenuhi semua syarat.
  bounded_by_method: >-
    Hasil pencarian dibatasi oleh berlakunya metode: nilai sebelumnya tidak dapat dihitung, bukan gagal memenuhi
    salah satu syarat.
  load_ignored: >-
    Metode ini hanya berlaku untuk beban vertikal sentris pada tanah datar. Beban horizontal, momen, atau
    eksentrisitas yang ada tidak diperhitungkan sehingga hasilnya berada pada sisi tidak aman.
  slope_ignored: >-
    Metode ini tidak memperhitungkan kemiringan permukaan tanah dan dasar fondasi sehingga hasilnya dapat berada
    pada sisi tidak aman.
  earthquake_ignored: Beban gempa tidak diperhitungkan oleh metode ini sehingga hasilnya hanya berlaku untuk keadaan statis.
  load_unchecked: Beban … tidak diperiksa karena metode ini hanya meninjau beban ….
  moment_dropped: >-
    Karena … diberikan langsung, eksentrisitas akibat …, yang lebih besar, tidak diperhitungkan.
  heavy_overburden: >-
    Tekanan *overburden* yang ditetapkan, yaitu …, melebihi berat tanah di atas dasar fondasi. Jika nilai itu
    merupakan beban fondasi, daya dukungnya jauh terlalu besar.
  mixed_strengths: >-
    Nilai … dipasangkan dengan … dari data tanah. Jika kohesinya tak terdrainase, sudut geseknya harus nol; jika
    tidak, kuat geser terhitung dua kali.
  one_way_only: Karena … ditetapkan langsung, kuat geser tak terdrainase tanah ini tidak diperiksa.
  unchecked_layer: >-
    Lapisan … cukup dekat untuk menentukan daya dukung, tetapi datanya tidak memadai untuk diperiksa.
  weak_cover: >-
    Faktor kedalaman menganggap tanah di atas dasar fondasi sekuat tanah di bawahnya, padahal tanah itu jauh lebih
    lemah. Daya dukung yang sebenarnya lebih kecil daripada hasil hitungan.
  weak_at_the_base: >-
    Kuat geser lapisan … hanya memberikan daya dukung yang jauh lebih kecil daripada nilai yang digunakan di sini.
    Kedua data itu perlu dicocokkan.
  undrained_unchecked: >-
    Lapisan … dihitung dalam keadaan terdrainase, padahal datanya menunjukkan tanah lunak. Dalam keadaan tak
    terdrainase, daya dukungnya dapat jauh lebih kecil.
  unstable: Keamanan terhadap … tidak diperiksa di sini, padahal faktor keamanannya kurang dari 1,5.
  two_tests: Hitungan menggunakan …, padahal … menunjukkan kuat geser yang jauh lebih kecil.
  not_allowable: Nilai … diambil dari hasil ultimit, yang belum dibagi dengan faktor keamanan.
  upright_capacity: >-
    Nilai … dihitung untuk beban vertikal saja. Beban horizontal pada fondasi ini menurunkan daya dukung itu.
  not_a_strip: Nilai … dihitung untuk fondasi yang panjangnya terbatas, sedangkan fondasi ini memanjang.
  on_clay: Persamaan yang digunakan berlaku untuk pasir, sedangkan fondasi bertumpu pada lapisan …, yang berupa lempung.
  short_profile: >-
    Data tanah berakhir kurang dari $B$ di bawah dasar fondasi. Tanah di bawahnya dianggap tidak lebih lemah
    daripada lapisan tempat fondasi bertumpu.
  unusual_FS_ID: Faktor reduksi akibat pemasangan berada di luar rentang yang lazim menurut GRI GT7.
  unusual_FS_CR: Faktor reduksi akibat rangkak berada di luar rentang yang lazim menurut GRI GT7.
  unusual_FS_CD: Faktor reduksi akibat bahan kimia berada di luar rentang yang lazim menurut GRI GT7.
  unusual_FS_BD: Faktor reduksi akibat aktivitas biologis berada di luar rentang yang lazim menurut GRI GT7.
  rough_correlation: >-
    Korelasi antara nilai SPT dan kerapatan relatif bersifat kasar sehingga $Dr$ yang diperoleh hanya
    merupakan perkiraan.
  no_dilatancy: >-
    Pasir terlalu lepas untuk mengalami dilatansi pada tegangan ini sehingga $I_R$ diambil nol.
  high_dilatancy: >-
    Nilai $I_R$ lebih dari 4, di luar rentang berlakunya hubungan @bolton1986.
