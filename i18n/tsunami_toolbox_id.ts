<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id" sourcelanguage="en">
<extra-origin>Machine-made by a language model. No Indonesian speaker has checked it.</extra-origin>
<context>
<name>TsunamiToolbox</name>
<message>
<source>Python or uv to make it with</source>
<extracomment>set_up_engine</extracomment>
<translation>Python atau uv untuk membuatnya</translation>
</message>
<message>
<source>By default QGIS's Python, else another of version 3.11 or later, else uv.</source>
<extracomment>set_up_engine</extracomment>
<translation>Secara default dipakai Python milik QGIS, lalu Python lain versi 3.11 atau lebih baru, lalu uv.</translation>
</message>
<message>
<source>Download Python if none is suitable</source>
<extracomment>set_up_engine</extracomment>
<translation>Unduh Python jika tidak ada yang sesuai</translation>
</message>
<message>
<source>Downloads the program uv from pypi.org, and with it Python 3.12 from astral.sh or github.com: about 50 MB in all. That Python is kept in your QGIS profile.</source>
<extracomment>set_up_engine</extracomment>
<translation>Mengunduh program uv dari pypi.org, lalu dengan program itu mengunduh Python 3.12 dari astral.sh atau github.com. Totalnya sekitar 50 MB. Python tersebut disimpan di profil QGIS Anda.</translation>
</message>
<message>
<source>The engine's Python</source>
<extracomment>set_up_engine</extracomment>
<translation>Python milik mesin</translation>
</message>
<message>
<source>Set up engine</source>
<extracomment>set_up_engine</extracomment>
<translation>Siapkan mesin</translation>
</message>
<message>
<source>Before you start</source>
<extracomment>set_up_engine</extracomment>
<translation>Sebelum memulai</translation>
</message>
<message>
<source>Makes the private Python environment in which the tools compute, and compiles the solvers. It downloads about 250 MB from the Python Package Index, takes a few minutes, and keeps about 1 GB in your QGIS profile. QGIS's own Python is not changed.</source>
<extracomment>set_up_engine</extracomment>
<translation>Membuat lingkungan Python tersendiri tempat semua alat menghitung, dan mengompilasi solver. Proses ini mengunduh sekitar 250 MB dari Python Package Index, berlangsung beberapa menit, dan menyimpan sekitar 1 GB di profil QGIS Anda. Python milik QGIS tidak diubah.</translation>
</message>
<message>
<source>Run it again to update or repair the engine. An engine that works stays until the new one does.</source>
<extracomment>set_up_engine</extracomment>
<translation>Jalankan lagi untuk memperbarui atau memperbaiki mesin. Mesin yang berfungsi dipertahankan sampai mesin yang baru berfungsi.</translation>
</message>
<message>
<source>install, first run, dependencies, packages, environment</source>
<extracomment>set_up_engine</extracomment>
<translation>instal, pemakaian pertama, dependensi, paket, lingkungan</translation>
</message>
<message>
<source>The engine is ready</source>
<extracomment>check_set_up</extracomment>
<translation>Mesin sudah siap</translation>
</message>
<message>
<source>What was found</source>
<extracomment>check_set_up</extracomment>
<translation>Hasil pemeriksaan</translation>
</message>
<message>
<source>What to do</source>
<extracomment>check_set_up</extracomment>
<translation>Yang perlu dilakukan</translation>
</message>
<message>
<source>Check set-up</source>
<extracomment>check_set_up</extracomment>
<translation>Periksa penyiapan</translation>
</message>
<message>
<source>Tries each Python that the engine might run in, says what it finds, and names the next thing to do if none will serve. It changes nothing.</source>
<extracomment>check_set_up</extracomment>
<translation>Mencoba setiap Python yang mungkin dapat menjalankan mesin, melaporkan hasilnya, dan menyebutkan langkah berikutnya jika tidak ada yang sesuai. Alat ini tidak mengubah apa pun.</translation>
</message>
<message>
<source>diagnose, first run, dependencies, packages, version</source>
<extracomment>check_set_up</extracomment>
<translation>diagnosis, pemakaian pertama, dependensi, paket, versi</translation>
</message>
<message>
<source>Trench line</source>
<extracomment>make_zone</extracomment>
<translation>Garis palung</translation>
</message>
<message>
<source>One line along the top of the fault. The fault dips to the right of its direction. Give it with a dip, or with a slab grid to use only that part of the slab.</source>
<extracomment>make_zone</extracomment>
<translation>Satu garis di sepanjang tepi atas sesar. Sesar miring ke sebelah kanan arah garis. Berikan bersama dip, atau bersama grid slab untuk memakai bagian slab itu saja.</translation>
</message>
<message>
<source>Dip (degrees)</source>
<extracomment>make_zone</extracomment>
<translation>Dip (derajat)</translation>
</message>
<message>
<source>Slab depth grid</source>
<extracomment>make_zone</extracomment>
<translation>Grid kedalaman slab</translation>
</message>
<message>
<source>Table of mesh nodes</source>
<extracomment>make_zone</extracomment>
<translation>Tabel simpul mesh</translation>
</message>
<message>
<source>Depth below the trench (km)</source>
<extracomment>make_zone</extracomment>
<translation>Kedalaman di bawah palung (km)</translation>
</message>
<message>
<source>Convergence (mm a year)</source>
<extracomment>make_zone</extracomment>
<translation>Konvergensi (mm per tahun)</translation>
</message>
<message>
<source>Seismic coupling</source>
<extracomment>make_zone</extracomment>
<translation>Kopling seismik</translation>
</message>
<message>
<source>b-value</source>
<extracomment>make_zone</extracomment>
<translation>Nilai-b</translation>
</message>
<message>
<source>Largest magnitude</source>
<extracomment>make_zone</extracomment>
<translation>Magnitudo maksimum</translation>
</message>
<message>
<source>Largest known earthquake (Mw)</source>
<extracomment>make_zone</extracomment>
<translation>Gempa terbesar yang diketahui (Mw)</translation>
</message>
<message>
<source>Catalog of observed earthquakes</source>
<extracomment>make_zone</extracomment>
<translation>Katalog gempa teramati</translation>
</message>
<message>
<source>Length of that catalog (years)</source>
<extracomment>make_zone</extracomment>
<translation>Panjang katalog tersebut (tahun)</translation>
</message>
<message>
<source>Name</source>
<extracomment>make_zone</extracomment>
<translation>Nama</translation>
</message>
<message>
<source>Source of the figures</source>
<extracomment>make_zone</extracomment>
<translation>Sumber angka</translation>
</message>
<message>
<source>Mechanism</source>
<extracomment>make_zone</extracomment>
<translation>Mekanisme</translation>
</message>
<message>
<source>Magnitude law</source>
<extracomment>make_zone</extracomment>
<translation>Distribusi magnitudo</translation>
</message>
<message>
<source>Size of a unit source (km)</source>
<extracomment>make_zone</extracomment>
<translation>Ukuran sumber satuan (km)</translation>
</message>
<message>
<source>Zone file</source>
<extracomment>make_zone</extracomment>
<translation>File zona</translation>
</message>
<message>
<source>Several values are a profile, at even distances from the trench to the bottom.</source>
<extracomment>make_zone</extracomment>
<translation>Beberapa nilai membentuk profil, dengan jarak yang sama dari palung sampai tepi bawah.</translation>
</message>
<message>
<source>Separate several values with commas.</source>
<extracomment>make_zone</extracomment>
<translation>Pisahkan beberapa nilai dengan koma.</translation>
</message>
<message>
<source>The depth of the plate interface below sea level, such as a grid of Slab2. Without a trench line, its shallow edge is the trench.</source>
<extracomment>make_zone</extracomment>
<translation>Kedalaman bidang kontak lempeng di bawah muka laut, misalnya grid Slab2. Tanpa garis palung, tepi dangkalnya dianggap sebagai palung.</translation>
</message>
<message>
<source>The corners of the cells, with the columns i (along strike), j (down dip), lon, lat and depth_km (below the trench).</source>
<extracomment>make_zone</extracomment>
<translation>Sudut-sudut sel, dengan kolom i (searah strike), j (searah dip), lon, lat, dan depth_km (di bawah palung).</translation>
</message>
<message>
<source>Earthquakes break the fault down to this depth. A mesh needs none.</source>
<extracomment>make_zone</extracomment>
<translation>Bidang runtuh gempa mencapai kedalaman ini. Mesh tidak memerlukan nilai ini.</translation>
</message>
<message>
<source>The horizontal rate at which the plates close, or a normal fault opens.</source>
<extracomment>make_zone</extracomment>
<translation>Laju horizontal lempeng saling mendekat, atau laju sesar normal membuka.</translation>
</message>
<message>
<source>The share of the convergence that earthquakes release. By default the branches run from 0.1 to 1.3, with most weight near 0.5.</source>
<extracomment>make_zone</extracomment>
<translation>Bagian konvergensi yang dilepaskan oleh gempa. Secara default cabangnya berkisar dari 0.1 sampai 1.3, dengan bobot terbesar di sekitar 0.5.</translation>
</message>
<message>
<source>The slope of the Gutenberg-Richter law. By default the branches run from 0.7 to 1.2, or from 0.9 to 1.4 for a normal fault.</source>
<extracomment>make_zone</extracomment>
<translation>Kemiringan hukum Gutenberg-Richter. Secara default cabangnya berkisar dari 0.7 sampai 1.2, atau dari 0.9 sampai 1.4 untuk sesar normal.</translation>
</message>
<message>
<source>By default the branches run from the largest known earthquake to the largest that fits on the fault.</source>
<extracomment>make_zone</extracomment>
<translation>Secara default cabangnya berkisar dari gempa terbesar yang diketahui sampai gempa terbesar yang dapat ditampung sesar.</translation>
</message>
<message>
<source>From history or geology. It is the lower end of those branches.</source>
<extracomment>make_zone</extracomment>
<translation>Berasal dari sejarah atau geologi. Nilai ini menjadi batas bawah cabang-cabang tersebut.</translation>
</message>
<message>
<source>A table with the columns lon, lat and mw. It may have depth_km, strike1, rake1, strike2 and rake2. Its earthquakes on this fault update the logic tree. It must hold every earthquake of Mw 7.15 or more.</source>
<extracomment>make_zone</extracomment>
<translation>Tabel dengan kolom lon, lat, dan mw. Tabel boleh memuat depth_km, strike1, rake1, strike2, dan rake2. Gempanya yang terjadi pada sesar ini memperbarui pohon logika. Tabel harus memuat semua gempa Mw 7.15 atau lebih.</translation>
</message>
<message>
<source>The time for which that catalog is complete.</source>
<extracomment>make_zone</extracomment>
<translation>Rentang waktu kelengkapan katalog tersebut.</translation>
</message>
<message>
<source>By default it is the file's name. In a mesh table with a column zone, it also chooses the zone.</source>
<extracomment>make_zone</extracomment>
<translation>Secara default dipakai nama file. Pada tabel mesh yang memiliki kolom zone, nama ini juga memilih zonanya.</translation>
</message>
<message>
<source>Your reference for the figures, which reports repeat.</source>
<extracomment>make_zone</extracomment>
<translation>Rujukan Anda untuk angka-angka ini, yang akan dicantumkan dalam laporan.</translation>
</message>
<message>
<source>thrust</source>
<extracomment>make_zone</extracomment>
<translation>naik</translation>
</message>
<message>
<source>normal</source>
<extracomment>make_zone</extracomment>
<translation>normal</translation>
</message>
<message>
<source>It sets the rake, the rigidity and the scaling of ruptures.</source>
<extracomment>make_zone</extracomment>
<translation>Menentukan rake, rigiditas, dan penskalaan bidang runtuh.</translation>
</message>
<message>
<source>both</source>
<extracomment>make_zone</extracomment>
<translation>both</translation>
</message>
<message>
<source>truncated</source>
<extracomment>make_zone</extracomment>
<translation>truncated</translation>
</message>
<message>
<source>characteristic</source>
<extracomment>make_zone</extracomment>
<translation>characteristic</translation>
</message>
<message>
<source>truncated and characteristic are Gutenberg-Richter laws that end differently. both gives them the weights 0.7 and 0.3.</source>
<extracomment>make_zone</extracomment>
<translation>truncated dan characteristic adalah hukum Gutenberg-Richter yang berbeda pada ujungnya. both memberi keduanya bobot 0.7 dan 0.3.</translation>
</message>
<message>
<source>Slip varies from one unit source to the next.</source>
<extracomment>make_zone</extracomment>
<translation>Slip berbeda dari satu sumber satuan ke sumber satuan berikutnya.</translation>
</message>
<message>
<source>TOML files (*.toml)</source>
<extracomment>make_zone</extracomment>
<translation>File TOML (*.toml)</translation>
</message>
<message>
<source>A short text file that you can edit. The other tools take it as a zone.</source>
<extracomment>make_zone</extracomment>
<translation>File teks pendek yang dapat Anda edit. Alat lain menerimanya sebagai zona.</translation>
</message>
<message>
<source>Area (km2)</source>
<extracomment>make_zone</extracomment>
<translation>Luas (km2)</translation>
</message>
<message>
<source>Make a source zone</source>
<extracomment>make_zone</extracomment>
<translation>Buat zona sumber</translation>
</message>
<message>
<source>Source zones</source>
<extracomment>make_zone</extracomment>
<translation>Zona sumber</translation>
</message>
<message>
<source>Write a source zone's file from a trench line, a slab grid or a mesh.</source>
<extracomment>make_zone</extracomment>
<translation>Menulis file zona sumber dari garis palung, grid slab, atau mesh.</translation>
</message>
<message>
<source>For the convergence, the coupling, the b-value and the largest magnitude, one value means that value alone. Several values are equal branches of a logic tree.</source>
<extracomment>make_zone</extracomment>
<translation>Untuk konvergensi, kopling, nilai-b, dan magnitudo maksimum, satu nilai berarti hanya nilai itu yang dipakai. Beberapa nilai menjadi cabang pohon logika yang berbobot sama.</translation>
</message>
<message>
<source>subduction, trench, Slab2, mesh, convergence, coupling</source>
<extracomment>make_zone</extracomment>
<translation>subduksi, palung, Slab2, mesh, konvergensi, kopling</translation>
</message>
<message>
<source>Longitude (degrees)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Bujur (derajat)</translation>
</message>
<message>
<source>East is positive, and west negative.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Timur bernilai positif, dan barat negatif.</translation>
</message>
<message>
<source>Latitude (degrees)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Lintang (derajat)</translation>
</message>
<message>
<source>Zones</source>
<extracomment>offshore_hazard</extracomment>
<translation>Zona</translation>
</message>
<message>
<source>Your own zone file</source>
<extracomment>offshore_hazard</extracomment>
<translation>File zona Anda sendiri</translation>
</message>
<message>
<source>DEMs</source>
<extracomment>offshore_hazard</extracomment>
<translation>DEM</translation>
</message>
<message>
<source>Return periods (years)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Periode ulang (tahun)</translation>
</message>
<message>
<source>Random seed</source>
<extracomment>offshore_hazard</extracomment>
<translation>Seed acak</translation>
</message>
<message>
<source>Least depth of the point (m)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Kedalaman minimum titik (m)</translation>
</message>
<message>
<source>Cell size of the ocean (m)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Ukuran sel samudra (m)</translation>
</message>
<message>
<source>Duration (s)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Durasi (s)</translation>
</message>
<message>
<source>Coriolis force</source>
<extracomment>offshore_hazard</extracomment>
<translation>Gaya Coriolis</translation>
</message>
<message>
<source>Threads</source>
<extracomment>offshore_hazard</extracomment>
<translation>Jumlah thread</translation>
</message>
<message>
<source>Cache folder</source>
<extracomment>offshore_hazard</extracomment>
<translation>Folder cache</translation>
</message>
<message>
<source>Language of the report</source>
<extracomment>offshore_hazard</extracomment>
<translation>Bahasa laporan</translation>
</message>
<message>
<source>DEM direction</source>
<extracomment>offshore_hazard</extracomment>
<translation>Arah DEM</translation>
</message>
<message>
<source>DEM unit</source>
<extracomment>offshore_hazard</extracomment>
<translation>Satuan DEM</translation>
</message>
<message>
<source>DEM CRS</source>
<extracomment>offshore_hazard</extracomment>
<translation>CRS DEM</translation>
</message>
<message>
<source>DEM offset (m)</source>
<extracomment>offshore_hazard</extracomment>
<translation>Offset DEM (m)</translation>
</message>
<message>
<source>Output folder</source>
<extracomment>offshore_hazard</extracomment>
<translation>Folder keluaran</translation>
</message>
<message>
<source>North is positive, and south negative.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Utara bernilai positif, dan selatan negatif.</translation>
</message>
<message>
<source>Names of built-in zones, or paths of zone files. By default all built-in zones count.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Nama zona bawaan, atau path file zona. Secara default semua zona bawaan diperhitungkan.</translation>
</message>
<message>
<source>It is added to the other zones. If it has the name of a built-in zone, it replaces that zone. The shell and Python take several.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Zona ini ditambahkan ke zona lainnya. Jika namanya sama dengan zona bawaan, zona bawaan itu diganti. Shell dan Python menerima beberapa file.</translation>
</message>
<message>
<source>The depths of the ocean. By default the built-in ocean is used. It also fills in beyond your DEMs, unless you name the zones.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Kedalaman samudra. Secara default dipakai data samudra bawaan. Data itu juga mengisi daerah di luar DEM Anda, kecuali jika Anda menyebutkan zonanya.</translation>
</message>
<message>
<source>The levels and the shares are listed for these. By default they are 100, 500, 2500 and 10000 years.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Level dan kontribusi dicantumkan untuk periode ulang ini. Secara default nilainya 100, 500, 2500, dan 10000 tahun.</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Seed yang sama memberikan hasil yang sama.</translation>
</message>
<message>
<source>The waves are linear, so they must be small beside the depth.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Gelombang dihitung secara linear, sehingga harus kecil dibandingkan dengan kedalaman.</translation>
</message>
<message>
<source>By default it is that of the coarsest DEM, and at least 1 minute of arc.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Secara default dipakai ukuran sel DEM terkasar, dan paling kecil 1 menit busur.</translation>
</message>
<message>
<source>By default it is the travel time from the farthest zone plus 6 hours.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Secara default dipakai waktu tempuh dari zona terjauh ditambah 6 jam.</translation>
</message>
<message>
<source>Include the Earth's rotation in 2D. It matters across an ocean.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Memperhitungkan rotasi Bumi dalam 2D. Pengaruhnya penting untuk penjalaran lintas samudra.</translation>
</message>
<message>
<source>The number of cores to use. By default it is all of them, or one for each job on a cluster.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Jumlah inti prosesor yang dipakai. Secara default dipakai semuanya, atau satu untuk setiap tugas pada klaster.</translation>
</message>
<message>
<source>The waves are kept here. A later run that changes only the rates then reuses them.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Gelombang disimpan di sini. Proses berikutnya yang hanya mengubah laju akan memakainya kembali.</translation>
</message>
<message>
<source>en</source>
<extracomment>offshore_hazard</extracomment>
<translation>en</translation>
</message>
<message>
<source>es</source>
<extracomment>offshore_hazard</extracomment>
<translation>es</translation>
</message>
<message>
<source>id</source>
<extracomment>offshore_hazard</extracomment>
<translation>id</translation>
</message>
<message>
<source>ja</source>
<extracomment>offshore_hazard</extracomment>
<translation>ja</translation>
</message>
<message>
<source>en is English, es Spanish, id Indonesian and ja Japanese. The translations are machine-made. By default it is the language of QGIS, or else English.</source>
<extracomment>offshore_hazard</extracomment>
<translation>en adalah bahasa Inggris, es Spanyol, id Indonesia, dan ja Jepang. Terjemahannya dibuat oleh mesin. Secara default dipakai bahasa QGIS, atau jika tidak tersedia, bahasa Inggris.</translation>
</message>
<message>
<source>Give down if the values are depths, and up if they are elevations. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Isi down jika nilainya kedalaman, dan up jika nilainya elevasi. Berikan satu nilai untuk semua DEM, atau satu untuk tiap DEM sesuai urutannya.</translation>
</message>
<message>
<source>The unit of the elevations, if the file does not state it: m, ft, us-ft or km. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Satuan elevasi, jika file tidak menyebutkannya: m, ft, us-ft, atau km. Berikan satu nilai untuk semua DEM, atau satu untuk tiap DEM sesuai urutannya.</translation>
</message>
<message>
<source>The CRS of a DEM that has none, such as EPSG:32610. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>CRS untuk DEM yang tidak memilikinya, misalnya EPSG:32610. Berikan satu nilai untuk semua DEM, atau satu untuk tiap DEM sesuai urutannya.</translation>
</message>
<message>
<source>It is added to the elevations, to bring the DEMs to one vertical datum. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Nilai ini ditambahkan ke elevasi untuk menyamakan datum vertikal semua DEM. Berikan satu nilai untuk semua DEM, atau satu untuk tiap DEM sesuai urutannya.</translation>
</message>
<message>
<source>It receives report.html, the hazard curve, the shares of the zones and all the scenarios.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Folder ini akan berisi report.html, kurva bahaya, kontribusi tiap zona, dan semua skenario.</translation>
</message>
<message>
<source>Status</source>
<extracomment>offshore_hazard</extracomment>
<translation>Status</translation>
</message>
<message>
<source>Hazard curve</source>
<extracomment>offshore_hazard</extracomment>
<translation>Kurva bahaya</translation>
</message>
<message>
<source>Report</source>
<extracomment>offshore_hazard</extracomment>
<translation>Laporan</translation>
</message>
<message>
<source>Offshore hazard</source>
<extracomment>offshore_hazard</extracomment>
<translation>Bahaya lepas pantai</translation>
</message>
<message>
<source>Compute how often tsunamis of each height pass a point in deep water.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Menghitung seberapa sering tsunami dengan tiap ketinggian melewati suatu titik di laut dalam.</translation>
</message>
<message>
<source>It needs only a longitude and a latitude. It uses every earthquake scenario of every source zone in reach, and takes a few minutes. A point on land or in shallow water is moved to deep water.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Alat ini hanya memerlukan bujur dan lintang. Alat ini memakai semua skenario gempa dari setiap zona sumber yang terjangkau, dan berjalan beberapa menit. Titik di darat atau di perairan dangkal dipindahkan ke laut dalam.</translation>
</message>
<message>
<source>These are not flood heights: a wave grows several times on its way to the shore. Give the output folder to the tool Sample scenarios, which chooses the earthquakes to run onto the land.</source>
<extracomment>offshore_hazard</extracomment>
<translation>Hasilnya bukan tinggi genangan: gelombang membesar beberapa kali lipat dalam perjalanannya ke pantai. Berikan folder keluaran ke alat Ambil sampel skenario, yang memilih gempa untuk disimulasikan sampai ke darat.</translation>
</message>
<message>
<source>PTHA, hazard curve, reciprocity, unit sources, deep water</source>
<extracomment>offshore_hazard</extracomment>
<translation>PTHA, kurva bahaya, resiprositas, sumber satuan, laut dalam</translation>
</message>
<message>
<source>Folder of the offshore hazard</source>
<extracomment>sample_scenarios</extracomment>
<translation>Folder bahaya lepas pantai</translation>
</message>
<message>
<source>The output folder of the tool Offshore hazard.</source>
<extracomment>sample_scenarios</extracomment>
<translation>Folder keluaran alat Bahaya lepas pantai.</translation>
</message>
<message>
<source>Number of scenarios</source>
<extracomment>sample_scenarios</extracomment>
<translation>Jumlah skenario</translation>
</message>
<message>
<source>Extra duration (s)</source>
<extracomment>sample_scenarios</extracomment>
<translation>Durasi tambahan (s)</translation>
</message>
<message>
<source>50 is a screening, and 300 suits a study. A greater number keeps the scenarios of a smaller one, so their floods are reused. A scenario that is drawn twice is run once.</source>
<extracomment>sample_scenarios</extracomment>
<translation>50 cukup untuk kajian awal, dan 300 sesuai untuk kajian lengkap. Jumlah yang lebih besar tetap memuat skenario dari jumlah yang lebih kecil, sehingga genangannya dipakai kembali. Skenario yang terambil dua kali hanya dijalankan sekali.</translation>
</message>
<message>
<source>The error is given for these. By default they are 100, 500 and 2500 years. The sample itself always serves return periods from 50 to 20000 years.</source>
<extracomment>sample_scenarios</extracomment>
<translation>Galat diberikan untuk periode ulang ini. Secara default nilainya 100, 500, dan 2500 tahun. Sampelnya sendiri selalu berlaku untuk periode ulang 50 sampai 20000 tahun.</translation>
</message>
<message>
<source>Each scenario runs at least this much longer. Give it if the water was still rising when some runs ended. All the floods are then computed again.</source>
<extracomment>sample_scenarios</extracomment>
<translation>Setiap skenario berjalan lebih lama setidaknya selama ini. Berikan jika air masih naik saat sebagian simulasi berakhir. Semua genangan lalu dihitung ulang.</translation>
</message>
<message>
<source>It receives catalog.csv, a fault file for each scenario, and errors.csv.</source>
<extracomment>sample_scenarios</extracomment>
<translation>Folder ini akan berisi catalog.csv, satu file sesar untuk tiap skenario, dan errors.csv.</translation>
</message>
<message>
<source>Catalog</source>
<extracomment>sample_scenarios</extracomment>
<translation>Katalog</translation>
</message>
<message>
<source>Screening or study</source>
<extracomment>sample_scenarios</extracomment>
<translation>Kajian awal atau kajian lengkap</translation>
</message>
<message>
<source>Expected error (%)</source>
<extracomment>sample_scenarios</extracomment>
<translation>Perkiraan galat (%)</translation>
</message>
<message>
<source>Sample scenarios</source>
<extracomment>sample_scenarios</extracomment>
<translation>Ambil sampel skenario</translation>
</message>
<message>
<source>Choose the earthquakes to run onto the land, and say what sampling error to expect.</source>
<extracomment>sample_scenarios</extracomment>
<translation>Memilih gempa untuk disimulasikan sampai ke darat, dan memperkirakan galat samplingnya.</translation>
</message>
<message>
<source>Large offshore waves, and earthquakes that lower the coast, are chosen more often. Each one's rate is weighted to make up for that, so the catalog stands for all the scenarios. Give it to the tool Scenarios.</source>
<extracomment>sample_scenarios</extracomment>
<translation>Gelombang lepas pantai yang besar, dan gempa yang menurunkan pantai, lebih sering dipilih. Laju masing-masing diberi bobot untuk mengimbanginya, sehingga katalog mewakili semua skenario. Berikan katalog itu ke alat Skenario.</translation>
</message>
<message>
<source>PTHA, importance sampling, Monte Carlo, catalog, sampling error</source>
<extracomment>sample_scenarios</extracomment>
<translation>PTHA, importance sampling, Monte Carlo, katalog, galat sampling</translation>
</message>
<message>
<source>Zone</source>
<extracomment>zone_rates</extracomment>
<translation>Zona</translation>
</message>
<message>
<source>The name of a built-in zone, such as cascadia, or the path of a zone file.</source>
<extracomment>zone_rates</extracomment>
<translation>Nama zona bawaan, misalnya cascadia, atau path file zona.</translation>
</message>
<message>
<source>Rates</source>
<extracomment>zone_rates</extracomment>
<translation>Laju</translation>
</message>
<message>
<source>CSV files (*.csv)</source>
<extracomment>zone_rates</extracomment>
<translation>File CSV (*.csv)</translation>
</message>
<message>
<source>The annual rate of each magnitude or more, for the whole zone. The columns are magnitude, the mean rate, and its percentiles p16, p50 and p84.</source>
<extracomment>zone_rates</extracomment>
<translation>Laju tahunan gempa yang mencapai atau melebihi tiap magnitudo, untuk seluruh zona. Kolomnya adalah magnitude, laju rata-rata, serta persentilnya p16, p50, dan p84.</translation>
</message>
<message>
<source>HTML files (*.html)</source>
<extracomment>zone_rates</extracomment>
<translation>File HTML (*.html)</translation>
</message>
<message>
<source>One HTML page with plots.</source>
<extracomment>zone_rates</extracomment>
<translation>Satu halaman HTML berisi grafik.</translation>
</message>
<message>
<source>Annual rate of Mw 7.15 or more</source>
<extracomment>zone_rates</extracomment>
<translation>Laju tahunan gempa Mw 7.15 atau lebih</translation>
</message>
<message>
<source>Earthquake rates of a zone</source>
<extracomment>zone_rates</extracomment>
<translation>Laju gempa suatu zona</translation>
</message>
<message>
<source>Compute how often a source zone has earthquakes of each magnitude.</source>
<extracomment>zone_rates</extracomment>
<translation>Menghitung seberapa sering gempa dengan tiap magnitudo terjadi di suatu zona sumber.</translation>
</message>
<message>
<source>The earthquakes release the seismic moment that the plates' convergence builds up. A logic tree covers what is not known, and the observed earthquakes update its weights. The report plots the rates beside the observed ones.</source>
<extracomment>zone_rates</extracomment>
<translation>Gempa melepaskan momen seismik yang terkumpul akibat konvergensi lempeng. Pohon logika mencakup hal yang belum diketahui, dan gempa teramati memperbarui bobotnya. Laporan menampilkan grafik laju tersebut bersama laju teramati.</translation>
</message>
<message>
<source>magnitude, frequency, Gutenberg-Richter, logic tree, recurrence</source>
<extracomment>zone_rates</extracomment>
<translation>magnitudo, frekuensi, Gutenberg-Richter, pohon logika, perulangan</translation>
</message>
<message>
<source>With a longitude and a latitude, the zones are listed by their distance from there.</source>
<extracomment>zones</extracomment>
<translation>Jika bujur dan lintang diberikan, zona diurutkan menurut jaraknya dari titik itu.</translation>
</message>
<message>
<source>Folder for the zone files</source>
<extracomment>zones</extracomment>
<translation>Folder untuk file zona</translation>
</message>
<message>
<source>One polygon for each zone.</source>
<extracomment>zones</extracomment>
<translation>Satu poligon untuk tiap zona.</translation>
</message>
<message>
<source>It receives a copy of each built-in zone's file, which you can edit.</source>
<extracomment>zones</extracomment>
<translation>Folder ini akan berisi salinan file tiap zona bawaan, yang dapat Anda edit.</translation>
</message>
<message>
<source>Number of zones</source>
<extracomment>zones</extracomment>
<translation>Jumlah zona</translation>
</message>
<message>
<source>Nearest zone</source>
<extracomment>zones</extracomment>
<translation>Zona terdekat</translation>
</message>
<message>
<source>Map the built-in source zones, with their figures and where each figure comes from.</source>
<extracomment>zones</extracomment>
<translation>Memetakan zona sumber bawaan, beserta angka-angkanya dan asal tiap angka.</translation>
</message>
<message>
<source>They are the world's subduction zones, and some other thrusts and outer rises. Most crustal faults, and all landslides and volcanoes, are missing. The field review says which figures no expert has reviewed.</source>
<extracomment>zones</extracomment>
<translation>Zona ini meliputi zona subduksi dunia, serta beberapa sesar naik lain dan outer rise. Sebagian besar sesar kerak, serta semua longsoran dan gunung api, tidak tercakup. Kolom review menunjukkan angka yang belum ditinjau ahli.</translation>
</message>
<message>
<source>subduction, megathrust, trench, outer rise, PTHA18</source>
<extracomment>zones</extracomment>
<translation>subduksi, megathrust, palung, outer rise, PTHA18</translation>
</message>
<message>
<source>Design</source>
<extracomment>build_database</extracomment>
<translation>Rancangan</translation>
</message>
<message>
<source>dense</source>
<extracomment>build_database</extracomment>
<translation>dense</translation>
</message>
<message>
<source>paper</source>
<extracomment>build_database</extracomment>
<translation>paper</translation>
</message>
<message>
<source>realistic</source>
<extracomment>build_database</extracomment>
<translation>realistic</translation>
</message>
<message>
<source>own</source>
<extracomment>build_database</extracomment>
<translation>own</translation>
</message>
<message>
<source>dense fills the ranges of the parameters evenly. paper has the 539 cases of Aniel-Quiroga et al. (2018). realistic picks varied, realistic profiles. own has only your tables. By default it is dense, or own if you give a table or a database.</source>
<extracomment>build_database</extracomment>
<translation>dense mengisi rentang parameter secara merata. paper memuat 539 kasus dari Aniel-Quiroga dkk. (2018). realistic memilih profil yang beragam dan realistis. own hanya memuat tabel Anda. Secara default dipakai dense, atau own jika Anda memberikan tabel atau basis data.</translation>
</message>
<message>
<source>Manning's n (s/m^(1/3))</source>
<extracomment>build_database</extracomment>
<translation>Koefisien Manning n (s/m^(1/3))</translation>
</message>
<message>
<source>Profiles</source>
<extracomment>build_database</extracomment>
<translation>Profil</translation>
</message>
<message>
<source>Waves</source>
<extracomment>build_database</extracomment>
<translation>Gelombang</translation>
</message>
<message>
<source>Table of cases</source>
<extracomment>build_database</extracomment>
<translation>Tabel kasus</translation>
</message>
<message>
<source>Database to extend</source>
<extracomment>build_database</extracomment>
<translation>Basis data yang akan diperluas</translation>
</message>
<message>
<source>Size of the design</source>
<extracomment>build_database</extracomment>
<translation>Ukuran rancangan</translation>
</message>
<message>
<source>Seed</source>
<extracomment>build_database</extracomment>
<translation>Seed</translation>
</message>
<message>
<source>Method</source>
<extracomment>build_database</extracomment>
<translation>Metode</translation>
</message>
<message>
<source>Grid refinement</source>
<extracomment>build_database</extracomment>
<translation>Penghalusan grid</translation>
</message>
<message>
<source>Hybrid: rows in a wave height</source>
<extracomment>build_database</extracomment>
<translation>Hibrida: jumlah baris per tinggi gelombang</translation>
</message>
<message>
<source>Hybrid: cell aspect ratio</source>
<extracomment>build_database</extracomment>
<translation>Hibrida: rasio aspek sel</translation>
</message>
<message>
<source>Hybrid: most columns</source>
<extracomment>build_database</extracomment>
<translation>Hibrida: jumlah kolom maksimum</translation>
</message>
<message>
<source>Hybrid: coupling depth (m)</source>
<extracomment>build_database</extracomment>
<translation>Hibrida: kedalaman kopling (m)</translation>
</message>
<message>
<source>Hybrid: wave at the coupling depth</source>
<extracomment>build_database</extracomment>
<translation>Hibrida: gelombang pada kedalaman kopling</translation>
</message>
<message>
<source>Cluster address</source>
<extracomment>build_database</extracomment>
<translation>Alamat klaster</translation>
</message>
<message>
<source>Run-up database</source>
<extracomment>build_database</extracomment>
<translation>Basis data run-up</translation>
</message>
<message>
<source>By default it is 0.025, or that of the database to extend.</source>
<extracomment>build_database</extracomment>
<translation>Secara default nilainya 0.025, atau mengikuti basis data yang akan diperluas.</translation>
</message>
<message>
<source>A table with the columns tanb0, tanb1, tanb2, d1 and d2. Each profile is run with every wave. With waves alone, the 49 profiles of Aniel-Quiroga et al. (2018) are used.</source>
<extracomment>build_database</extracomment>
<translation>Tabel dengan kolom tanb0, tanb1, tanb2, d1, dan d2. Tiap profil dijalankan dengan semua gelombang. Jika hanya gelombang yang diberikan, dipakai 49 profil dari Aniel-Quiroga dkk. (2018).</translation>
</message>
<message>
<source>A table with the columns height and crest_duration. By default the eleven waves of Aniel-Quiroga et al. (2018) are used.</source>
<extracomment>build_database</extracomment>
<translation>Tabel dengan kolom height dan crest_duration. Secara default dipakai sebelas gelombang dari Aniel-Quiroga dkk. (2018).</translation>
</message>
<message>
<source>A table with the columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration.</source>
<extracomment>build_database</extracomment>
<translation>Tabel dengan kolom tanb0, tanb1, tanb2, d1, d2, height, dan crest_duration.</translation>
</message>
<message>
<source>Its cases are kept. Type shipped for the built-in database.</source>
<extracomment>build_database</extracomment>
<translation>Kasus di dalamnya dipertahankan. Ketik shipped untuk basis data bawaan.</translation>
</message>
<message>
<source>The number of cases for dense (14000 by default), or of profiles for realistic (49).</source>
<extracomment>build_database</extracomment>
<translation>Jumlah kasus untuk dense (secara default 14000), atau jumlah profil untuk realistic (49).</translation>
</message>
<message>
<source>The same seed gives the same random numbers.</source>
<extracomment>build_database</extracomment>
<translation>Seed yang sama memberikan bilangan acak yang sama.</translation>
</message>
<message>
<source>flume</source>
<extracomment>build_database</extracomment>
<translation>flume</translation>
</message>
<message>
<source>hybrid</source>
<extracomment>build_database</extracomment>
<translation>hybrid</translation>
</message>
<message>
<source>The model that computes each case. The hybrid takes minutes a case.</source>
<extracomment>build_database</extracomment>
<translation>Model yang menghitung tiap kasus. Model hibrida memerlukan beberapa menit per kasus.</translation>
</message>
<message>
<source>It multiplies the number of the flume's cells. By default it is 1, or that of the database to extend.</source>
<extracomment>build_database</extracomment>
<translation>Pengali jumlah sel flume. Secara default nilainya 1, atau mengikuti basis data yang akan diperluas.</translation>
</message>
<message>
<source>The rows of the Navier-Stokes (RANS) grid in one wave height. With fewer, waves break too soon.</source>
<extracomment>build_database</extracomment>
<translation>Jumlah baris grid Navier-Stokes (RANS) dalam satu tinggi gelombang. Jika lebih sedikit, gelombang pecah terlalu dini.</translation>
</message>
<message>
<source>The width of a RANS cell divided by its height.</source>
<extracomment>build_database</extracomment>
<translation>Lebar sel RANS dibagi tingginya.</translation>
</message>
<message>
<source>The most columns that the RANS grid may have. They limit how far out to sea it reaches.</source>
<extracomment>build_database</extracomment>
<translation>Jumlah kolom maksimum grid RANS. Jumlah ini membatasi jangkauan grid ke arah laut.</translation>
</message>
<message>
<source>The depth at which the RANS model takes over from the shallow-water model. By default it is as deep as a minute or two of computing allows.</source>
<extracomment>build_database</extracomment>
<translation>Kedalaman tempat model RANS mengambil alih dari model air dangkal. Secara default dipilih sedalam yang dapat dihitung dalam satu atau dua menit.</translation>
</message>
<message>
<source>flat</source>
<extracomment>build_database</extracomment>
<translation>flat</translation>
</message>
<message>
<source>characteristic passes the incoming wave to the RANS model. flat passes the wave of a run whose bed is flat beyond that depth, as in Aniel-Quiroga et al. (2018), which gives too high a run-up.</source>
<extracomment>build_database</extracomment>
<translation>characteristic meneruskan gelombang datang ke model RANS. flat meneruskan gelombang dari simulasi yang dasarnya datar setelah kedalaman itu, seperti pada Aniel-Quiroga dkk. (2018), sehingga run-up menjadi terlalu tinggi.</translation>
</message>
<message>
<source>The address of a Dask scheduler, such as tcp://host:8786. Its workers do the computing.</source>
<extracomment>build_database</extracomment>
<translation>Alamat scheduler Dask, misalnya tcp://host:8786. Perhitungan dilakukan oleh worker-nya.</translation>
</message>
<message>
<source>A table of the cases and their run-up.</source>
<extracomment>build_database</extracomment>
<translation>Tabel kasus beserta run-up-nya.</translation>
</message>
<message>
<source>Median error on left-out profiles</source>
<extracomment>build_database</extracomment>
<translation>Median galat pada profil yang disisihkan</translation>
</message>
<message>
<source>Cell updates</source>
<extracomment>build_database</extracomment>
<translation>Jumlah pembaruan sel</translation>
</message>
<message>
<source>Solver time (s)</source>
<extracomment>build_database</extracomment>
<translation>Waktu solver (s)</translation>
</message>
<message>
<source>Build run-up database</source>
<extracomment>build_database</extracomment>
<translation>Buat basis data run-up</translation>
</message>
<message>
<source>Coast and run-up</source>
<extracomment>build_database</extracomment>
<translation>Pantai dan run-up</translation>
</message>
<message>
<source>Compute a run-up database, or extend one with your own profiles and waves.</source>
<extracomment>build_database</extracomment>
<translation>Menghitung basis data run-up, atau memperluasnya dengan profil dan gelombang Anda sendiri.</translation>
</message>
<message>
<source>You need your own database for another friction, or for cases outside the built-in one. A cancelled build resumes when you run it again with the same output.</source>
<extracomment>build_database</extracomment>
<translation>Anda memerlukan basis data sendiri untuk gesekan yang berbeda, atau untuk kasus di luar basis data bawaan. Pembuatan yang dibatalkan akan berlanjut jika Anda menjalankannya lagi dengan keluaran yang sama.</translation>
</message>
<message>
<source>run-up, runup, lookup, IH-TRUST, interpolation</source>
<extracomment>build_database</extracomment>
<translation>run-up, runup, rayapan, tabel acuan, IH-TRUST, interpolasi</translation>
</message>
<message>
<source>Survey</source>
<extracomment>compare_survey</extracomment>
<translation>Survei</translation>
</message>
<message>
<source>Points with a height, or a table with the columns lon, lat and height (m).</source>
<extracomment>compare_survey</extracomment>
<translation>Titik yang memiliki tinggi, atau tabel dengan kolom lon, lat, dan height (m).</translation>
</message>
<message>
<source>Model result</source>
<extracomment>compare_survey</extracomment>
<translation>Hasil model</translation>
</message>
<message>
<source>Latitude bins (degrees)</source>
<extracomment>compare_survey</extracomment>
<translation>Interval lintang (derajat)</translation>
</message>
<message>
<source>Search radius (m)</source>
<extracomment>compare_survey</extracomment>
<translation>Radius pencarian (m)</translation>
</message>
<message>
<source>Event</source>
<extracomment>compare_survey</extracomment>
<translation>Kejadian</translation>
</message>
<message>
<source>Study area</source>
<extracomment>compare_survey</extracomment>
<translation>Wilayah kajian</translation>
</message>
<message>
<source>Lowest mark (m)</source>
<extracomment>compare_survey</extracomment>
<translation>Jejak air terendah (m)</translation>
</message>
<message>
<source>Fewest marks in a bin</source>
<extracomment>compare_survey</extracomment>
<translation>Jumlah jejak minimum per interval</translation>
</message>
<message>
<source>Keep gauges</source>
<extracomment>compare_survey</extracomment>
<translation>Sertakan stasiun pengamatan</translation>
</message>
<message>
<source>Column of heights</source>
<extracomment>compare_survey</extracomment>
<translation>Kolom tinggi</translation>
</message>
<message>
<source>Zero of the survey (m)</source>
<extracomment>compare_survey</extracomment>
<translation>Titik nol survei (m)</translation>
</message>
<message>
<source>Survey marks</source>
<extracomment>compare_survey</extracomment>
<translation>Jejak air hasil survei</translation>
</message>
<message>
<source>A layer from the tool Run-up on transects, or a raster of the highest surface elevation (eta, not zeta).</source>
<extracomment>compare_survey</extracomment>
<translation>Layer dari alat Run-up pada transek, atau raster elevasi muka air tertinggi (eta, bukan zeta).</translation>
</message>
<message>
<source>Score the medians in bands of latitude this wide, such as 0.05, instead of single marks.</source>
<extracomment>compare_survey</extracomment>
<translation>Menilai median dalam interval lintang selebar ini, misalnya 0.05, bukan tiap jejak satu per satu.</translation>
</message>
<message>
<source>A mark is paired only with a model value within this distance.</source>
<extracomment>compare_survey</extracomment>
<translation>Jejak hanya dipasangkan dengan nilai model dalam jarak ini.</translation>
</message>
<message>
<source>The event's date (YYYY-MM-DD) or id, for a table of several events such as NCEI's.</source>
<extracomment>compare_survey</extracomment>
<translation>Tanggal (YYYY-MM-DD) atau id kejadian, untuk tabel yang memuat beberapa kejadian seperti tabel NCEI.</translation>
</message>
<message>
<source>Marks outside these polygons are left out.</source>
<extracomment>compare_survey</extracomment>
<translation>Jejak di luar poligon ini tidak disertakan.</translation>
</message>
<message>
<source>Only marks above this height are scored.</source>
<extracomment>compare_survey</extracomment>
<translation>Hanya jejak di atas tinggi ini yang dinilai.</translation>
</message>
<message>
<source>A bin with fewer marks is left out.</source>
<extracomment>compare_survey</extracomment>
<translation>Interval yang jejaknya lebih sedikit tidak disertakan.</translation>
</message>
<message>
<source>Also score the tide gauges and deep-ocean gauges in NCEI's table.</source>
<extracomment>compare_survey</extracomment>
<translation>Menilai juga stasiun pasut dan stasiun laut dalam pada tabel NCEI.</translation>
</message>
<message>
<source>Give its name if the toolbox does not recognize it.</source>
<extracomment>compare_survey</extracomment>
<translation>Berikan namanya jika toolbox tidak mengenalinya.</translation>
</message>
<message>
<source>The elevation, in the model's datum, from which the survey measures. It is often the tide at the time of the tsunami. By default it is 0.</source>
<extracomment>compare_survey</extracomment>
<translation>Elevasi acuan pengukuran survei, dalam datum model. Acuan ini sering berupa muka pasut saat tsunami terjadi. Secara default nilainya 0.</translation>
</message>
<message>
<source>Every mark, with its row in the survey, observed_m, model_m, distance_m, ratio and status.</source>
<extracomment>compare_survey</extracomment>
<translation>Semua jejak, dengan nomor barisnya dalam survei, observed_m, model_m, distance_m, ratio, dan status.</translation>
</message>
<message>
<source>Pairs scored</source>
<extracomment>compare_survey</extracomment>
<translation>Pasangan yang dinilai</translation>
</message>
<message>
<source>Aida's K</source>
<extracomment>compare_survey</extracomment>
<translation>K Aida</translation>
</message>
<message>
<source>Aida's kappa</source>
<extracomment>compare_survey</extracomment>
<translation>Kappa Aida</translation>
</message>
<message>
<source>Compare with a survey</source>
<extracomment>compare_survey</extracomment>
<translation>Bandingkan dengan survei</translation>
</message>
<message>
<source>Score a model against the water marks of a field survey, by Aida's K and kappa.</source>
<extracomment>compare_survey</extracomment>
<translation>Menilai model terhadap jejak air hasil survei lapangan, dengan K dan kappa Aida.</translation>
</message>
<message>
<source>K is the geometric mean of observed height divided by modelled height. Above 1, the model is too low. Kappa is the factor by which those ratios scatter; it is 1 without scatter.</source>
<extracomment>compare_survey</extracomment>
<translation>K adalah rata-rata geometrik dari tinggi teramati dibagi tinggi model. Jika K di atas 1, model terlalu rendah. Kappa adalah faktor sebaran rasio tersebut; nilainya 1 jika tidak ada sebaran.</translation>
</message>
<message>
<source>validation, field marks, observations, Aida</source>
<extracomment>compare_survey</extracomment>
<translation>validasi, jejak lapangan, pengamatan, Aida</translation>
</message>
<message>
<source>Transects</source>
<extracomment>fit_profiles</extracomment>
<translation>Transek</translation>
</message>
<message>
<source>Lines from the tool Transects, or your own lines with a DEM.</source>
<extracomment>fit_profiles</extracomment>
<translation>Garis dari alat Transek, atau garis Anda sendiri beserta DEM.</translation>
</message>
<message>
<source>Transects in the report</source>
<extracomment>fit_profiles</extracomment>
<translation>Transek dalam laporan</translation>
</message>
<message>
<source>Still water level (m)</source>
<extracomment>fit_profiles</extracomment>
<translation>Muka air tenang (m)</translation>
</message>
<message>
<source>Fitted transects</source>
<extracomment>fit_profiles</extracomment>
<translation>Transek hasil pencocokan</translation>
</message>
<message>
<source>The ids of the transects to plot. By default five are plotted, from the best fit to the worst.</source>
<extracomment>fit_profiles</extracomment>
<translation>Id transek yang akan digambar. Secara default lima transek digambar, dari yang paling cocok sampai yang paling tidak cocok.</translation>
</message>
<message>
<source>The level of the sea before the tsunami, in the DEM's vertical datum.</source>
<extracomment>fit_profiles</extracomment>
<translation>Muka laut sebelum tsunami, dalam datum vertikal DEM.</translation>
</message>
<message>
<source>A file from the tool Build run-up database. By default the built-in one is used.</source>
<extracomment>fit_profiles</extracomment>
<translation>File dari alat Buat basis data run-up. Secara default dipakai basis data bawaan.</translation>
</message>
<message>
<source>They are needed for lines that have no profile in their Z values.</source>
<extracomment>fit_profiles</extracomment>
<translation>DEM diperlukan untuk garis yang tidak memiliki profil pada nilai Z-nya.</translation>
</message>
<message>
<source>The transects with their five parameters, the error of the fit, and fit_status.</source>
<extracomment>fit_profiles</extracomment>
<translation>Transek beserta kelima parameternya, galat pencocokan, dan fit_status.</translation>
</message>
<message>
<source>Transects within the database's ranges</source>
<extracomment>fit_profiles</extracomment>
<translation>Transek dalam rentang basis data</translation>
</message>
<message>
<source>Fit profiles</source>
<extracomment>fit_profiles</extracomment>
<translation>Cocokkan profil</translation>
</message>
<message>
<source>Fit three slopes and two depths to every transect.</source>
<extracomment>fit_profiles</extracomment>
<translation>Mencocokkan tiga kemiringan dan dua kedalaman pada setiap transek.</translation>
</message>
<message>
<source>The run-up database describes a profile by these five parameters. The fit shows where the database can replace the flume.</source>
<extracomment>fit_profiles</extracomment>
<translation>Basis data run-up menggambarkan profil dengan kelima parameter ini. Hasil pencocokan menunjukkan di mana basis data dapat menggantikan flume.</translation>
</message>
<message>
<source>slope, shelf, bathymetry, five parameters</source>
<extracomment>fit_profiles</extracomment>
<translation>kemiringan, paparan, batimetri, lima parameter</translation>
</message>
<message>
<source>Run-up</source>
<extracomment>inundation</extracomment>
<translation>Run-up</translation>
</message>
<message>
<source>Transects with the field runup_m, such as those from the tool Run-up on transects.</source>
<extracomment>inundation</extracomment>
<translation>Transek yang memiliki kolom runup_m, misalnya dari alat Run-up pada transek.</translation>
</message>
<message>
<source>Cell size (m)</source>
<extracomment>inundation</extracomment>
<translation>Ukuran sel (m)</translation>
</message>
<message>
<source>Attenuation (m/km)</source>
<extracomment>inundation</extracomment>
<translation>Atenuasi (m/km)</translation>
</message>
<message>
<source>Widest gap between transects (m)</source>
<extracomment>inundation</extracomment>
<translation>Celah maksimum antartransek (m)</translation>
</message>
<message>
<source>Inundation envelope</source>
<extracomment>inundation</extracomment>
<translation>Batas genangan</translation>
</message>
<message>
<source>Flow depth (zeta)</source>
<extracomment>inundation</extracomment>
<translation>Kedalaman aliran (zeta)</translation>
</message>
<message>
<source>Elevation of the land (topography) and of the sea floor (bathymetry). Where several DEMs overlap, the finest is used.</source>
<extracomment>inundation</extracomment>
<translation>Elevasi daratan (topografi) dan dasar laut (batimetri). Jika beberapa DEM bertumpang tindih, dipakai yang terhalus.</translation>
</message>
<message>
<source>Polygons around the coast to study. By default it is the extent of the finest DEM.</source>
<extracomment>inundation</extracomment>
<translation>Poligon yang melingkupi pantai yang dikaji. Secara default dipakai cakupan DEM terhalus.</translation>
</message>
<message>
<source>The cell size of the flood raster. By default it is that of the finest DEM.</source>
<extracomment>inundation</extracomment>
<translation>Ukuran sel raster genangan. Secara default dipakai ukuran sel DEM terhalus.</translation>
</message>
<message>
<source>The water level falls at this rate where a flood spreads beyond the inundation distance of the transects.</source>
<extracomment>inundation</extracomment>
<translation>Muka air turun dengan laju ini di tempat genangan meluas melampaui jarak genangan transek.</translation>
</message>
<message>
<source>Coast that is farther than this from a computed transect is left as nodata. By default it is three times the spacing.</source>
<extracomment>inundation</extracomment>
<translation>Pantai yang lebih jauh dari jarak ini terhadap transek yang dihitung dibiarkan sebagai nodata. Secara default nilainya tiga kali jarak antartransek.</translation>
</message>
<message>
<source>Polygons of the flooded land.</source>
<extracomment>inundation</extracomment>
<translation>Poligon daratan yang tergenang.</translation>
</message>
<message>
<source>Flow depth on land and surface elevation at sea, in metres. On land 0 is dry. Nodata, which is drawn grey, was not modelled.</source>
<extracomment>inundation</extracomment>
<translation>Kedalaman aliran di darat dan elevasi muka air di laut, dalam meter. Di darat, 0 berarti kering. Nodata, yang digambar abu-abu, tidak dimodelkan.</translation>
</message>
<message>
<source>Flooded area (km2)</source>
<extracomment>inundation</extracomment>
<translation>Luas genangan (km2)</translation>
</message>
<message>
<source>Greatest depth on land (m)</source>
<extracomment>inundation</extracomment>
<translation>Kedalaman maksimum di darat (m)</translation>
</message>
<message>
<source>Inundation</source>
<extracomment>inundation</extracomment>
<translation>Genangan</translation>
</message>
<message>
<source>Map the flood from the run-up on transects.</source>
<extracomment>inundation</extracomment>
<translation>Memetakan genangan dari run-up pada transek.</translation>
</message>
<message>
<source>The water surface is interpolated between the transects and laid over the terrain. Only land that the sea can reach is flooded.</source>
<extracomment>inundation</extracomment>
<translation>Muka air diinterpolasi di antara transek lalu ditumpangkan pada permukaan tanah. Hanya daratan yang dapat dicapai air laut yang tergenang.</translation>
</message>
<message>
<source>flood, envelope, depth, evacuation</source>
<extracomment>inundation</extracomment>
<translation>genangan, inundasi, batas, kedalaman, evakuasi</translation>
</message>
<message>
<source>Land slope (fraction)</source>
<extracomment>profile_runup</extracomment>
<translation>Kemiringan daratan (fraksi)</translation>
</message>
<message>
<source>The slope of the land, as rise over distance. A slope of 2 % is 0.02.</source>
<extracomment>profile_runup</extracomment>
<translation>Kemiringan daratan, yaitu beda tinggi dibagi jarak. Kemiringan 2 % ditulis 0.02.</translation>
</message>
<message>
<source>Shelf slope (fraction)</source>
<extracomment>profile_runup</extracomment>
<translation>Kemiringan paparan (fraksi)</translation>
</message>
<message>
<source>Continental slope (fraction)</source>
<extracomment>profile_runup</extracomment>
<translation>Kemiringan lereng benua (fraksi)</translation>
</message>
<message>
<source>Depth of the shelf edge d1 (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Kedalaman tepi paparan d1 (m)</translation>
</message>
<message>
<source>Depth of the toe d2 (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Kedalaman kaki profil d2 (m)</translation>
</message>
<message>
<source>Profile table</source>
<extracomment>profile_runup</extracomment>
<translation>Tabel profil</translation>
</message>
<message>
<source>Wave height H (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Tinggi gelombang H (m)</translation>
</message>
<message>
<source>Crest duration T (s)</source>
<extracomment>profile_runup</extracomment>
<translation>Durasi puncak T (s)</translation>
</message>
<message>
<source>Wave time series</source>
<extracomment>profile_runup</extracomment>
<translation>Deret waktu gelombang</translation>
</message>
<message>
<source>Water depth of the wave (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Kedalaman air di lokasi gelombang (m)</translation>
</message>
<message>
<source>Interpolation</source>
<extracomment>profile_runup</extracomment>
<translation>Interpolasi</translation>
</message>
<message>
<source>Fallback method</source>
<extracomment>profile_runup</extracomment>
<translation>Metode cadangan</translation>
</message>
<message>
<source>Depth for Synolakis's formula (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Kedalaman untuk rumus Synolakis (m)</translation>
</message>
<message>
<source>Results table</source>
<extracomment>profile_runup</extracomment>
<translation>Tabel hasil</translation>
</message>
<message>
<source>The slope from the shoreline down to the depth d1.</source>
<extracomment>profile_runup</extracomment>
<translation>Kemiringan dari garis pantai sampai kedalaman d1.</translation>
</message>
<message>
<source>The slope from the depth d1 down to the depth d2.</source>
<extracomment>profile_runup</extracomment>
<translation>Kemiringan dari kedalaman d1 sampai kedalaman d2.</translation>
</message>
<message>
<source>The depth at which the shelf ends. Give 0 for a single slope.</source>
<extracomment>profile_runup</extracomment>
<translation>Kedalaman tempat paparan berakhir. Isi 0 untuk kemiringan tunggal.</translation>
</message>
<message>
<source>The depth at the seaward end of the profile.</source>
<extracomment>profile_runup</extracomment>
<translation>Kedalaman di ujung profil yang mengarah ke laut.</translation>
</message>
<message>
<source>A table with the columns distance and elevation, in metres. Give it instead of the slopes and depths.</source>
<extracomment>profile_runup</extracomment>
<translation>Tabel dengan kolom distance dan elevation, dalam meter. Berikan sebagai pengganti kemiringan dan kedalaman.</translation>
</message>
<message>
<source>The height of the incident wave's crest above still water.</source>
<extracomment>profile_runup</extracomment>
<translation>Tinggi puncak gelombang datang di atas muka air tenang.</translation>
</message>
<message>
<source>How long the crest stays above still water. This is half a wave period.</source>
<extracomment>profile_runup</extracomment>
<translation>Lama puncak berada di atas muka air tenang. Nilainya setengah periode gelombang.</translation>
</message>
<message>
<source>The incident wave as a table of time (s) and level (m). Give it instead of H and T.</source>
<extracomment>profile_runup</extracomment>
<translation>Gelombang datang dalam bentuk tabel waktu (s) dan muka air (m). Berikan sebagai pengganti H dan T.</translation>
</message>
<message>
<source>Green's law shoals the wave from this depth to the toe, which is the seaward end of the profile. If it is empty, the wave is the one at the toe.</source>
<extracomment>profile_runup</extracomment>
<translation>Hukum Green menghitung shoaling gelombang dari kedalaman ini sampai kaki profil, yaitu ujung profil yang mengarah ke laut. Jika kosong, gelombang dianggap berada di kaki profil.</translation>
</message>
<message>
<source>A table with the columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration, and perhaps wave_depth.</source>
<extracomment>profile_runup</extracomment>
<translation>Tabel dengan kolom tanb0, tanb1, tanb2, d1, d2, height, dan crest_duration, serta wave_depth jika ada.</translation>
</message>
<message>
<source>database</source>
<extracomment>profile_runup</extracomment>
<translation>database</translation>
</message>
<message>
<source>synolakis</source>
<extracomment>profile_runup</extracomment>
<translation>synolakis</translation>
</message>
<message>
<source>madsen-schaffer</source>
<extracomment>profile_runup</extracomment>
<translation>madsen-schaffer</translation>
</message>
<message>
<source>flume solves the 1D shallow-water equations. database interpolates between stored flume runs, and is much quicker. hybrid solves the Navier-Stokes equations near the shore, and takes minutes a case. synolakis and madsen-schaffer are formulas for a plane beach.</source>
<extracomment>profile_runup</extracomment>
<translation>flume menyelesaikan persamaan air dangkal 1D. database menginterpolasi hasil simulasi flume yang tersimpan, dan jauh lebih cepat. hybrid menyelesaikan persamaan Navier-Stokes di dekat pantai, dan memerlukan beberapa menit per kasus. synolakis dan madsen-schaffer adalah rumus untuk pantai berkemiringan seragam.</translation>
</message>
<message>
<source>The friction of the sea bed and the land. 0.025 is usual for open ground.</source>
<extracomment>profile_runup</extracomment>
<translation>Gesekan dasar laut dan daratan. Nilai 0.025 lazim untuk lahan terbuka.</translation>
</message>
<message>
<source>It multiplies the number of the flume's cells. Give 2 to check convergence, at four times the cost.</source>
<extracomment>profile_runup</extracomment>
<translation>Pengali jumlah sel flume. Isi 2 untuk memeriksa konvergensi, dengan beban komputasi empat kali lipat.</translation>
</message>
<message>
<source>rbf</source>
<extracomment>profile_runup</extracomment>
<translation>rbf</translation>
</message>
<message>
<source>linear</source>
<extracomment>profile_runup</extracomment>
<translation>linear</translation>
</message>
<message>
<source>nearest</source>
<extracomment>profile_runup</extracomment>
<translation>nearest</translation>
</message>
<message>
<source>How the database is interpolated. rbf (radial basis functions) is the most accurate.</source>
<extracomment>profile_runup</extracomment>
<translation>Cara basis data diinterpolasi. rbf (fungsi basis radial) adalah yang paling akurat.</translation>
</message>
<message>
<source>none</source>
<extracomment>profile_runup</extracomment>
<translation>tidak ada</translation>
</message>
<message>
<source>Choose flume to compute a case again by the flume, if the database or a formula gives it a status other than ok.</source>
<extracomment>profile_runup</extracomment>
<translation>Pilih flume untuk menghitung ulang suatu kasus dengan flume, jika basis data atau rumus memberinya status selain ok.</translation>
</message>
<message>
<source>Green's law shoals the wave to this depth before the formula is applied.</source>
<extracomment>profile_runup</extracomment>
<translation>Hukum Green menghitung shoaling gelombang sampai kedalaman ini sebelum rumus diterapkan.</translation>
</message>
<message>
<source>The cases with their run-up, inundation distance and status.</source>
<extracomment>profile_runup</extracomment>
<translation>Semua kasus beserta run-up, jarak genangan, dan statusnya.</translation>
</message>
<message>
<source>A page with the profile, the wave and the run-up by each method. For the hybrid it also has an animation.</source>
<extracomment>profile_runup</extracomment>
<translation>Halaman berisi profil, gelombang, dan run-up menurut tiap metode. Untuk model hibrida, halaman ini juga memuat animasi.</translation>
</message>
<message>
<source>Run-up (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Run-up (m)</translation>
</message>
<message>
<source>Inundation distance (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Jarak genangan (m)</translation>
</message>
<message>
<source>Height at the shoreline (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Tinggi di garis pantai (m)</translation>
</message>
<message>
<source>The database's error estimate (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Perkiraan galat basis data (m)</translation>
</message>
<message>
<source>Run-up on one profile</source>
<extracomment>profile_runup</extracomment>
<translation>Run-up pada satu profil</translation>
</message>
<message>
<source>Compute the run-up of a wave on one beach profile.</source>
<extracomment>profile_runup</extracomment>
<translation>Menghitung run-up gelombang pada satu profil pantai.</translation>
</message>
<message>
<source>Give the profile as three slopes and two depths, or as a table of distance and elevation. Or give a table of cases, each with its own profile and wave.</source>
<extracomment>profile_runup</extracomment>
<translation>Berikan profil sebagai tiga kemiringan dan dua kedalaman, atau sebagai tabel jarak dan elevasi. Anda juga dapat memberikan tabel kasus, masing-masing dengan profil dan gelombangnya sendiri.</translation>
</message>
<message>
<source>runup, flume, beach, slope, formula</source>
<extracomment>profile_runup</extracomment>
<translation>runup, rayapan, flume, pantai, kemiringan, rumus</translation>
</message>
<message>
<source>Earthquake source</source>
<extracomment>runup</extracomment>
<translation>Sumber gempa</translation>
</message>
<message>
<source>Reference point of a subfault</source>
<extracomment>runup</extracomment>
<translation>Titik acuan subsesar</translation>
</message>
<message>
<source>Rigidity (Pa)</source>
<extracomment>runup</extracomment>
<translation>Rigiditas (Pa)</translation>
</message>
<message>
<source>NOAA's table of unit sources</source>
<extracomment>runup</extracomment>
<translation>Tabel sumber satuan NOAA</translation>
</message>
<message>
<source>Depth at which the wave enters the transects (m)</source>
<extracomment>runup</extracomment>
<translation>Kedalaman tempat gelombang memasuki transek (m)</translation>
</message>
<message>
<source>Cell size for propagation (m)</source>
<extracomment>runup</extracomment>
<translation>Ukuran sel untuk penjalaran (m)</translation>
</message>
<message>
<source>A fault table, a grid of vertical displacement, or a fault file of the USGS (.param), SRCMOD (.fsp), UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw.</source>
<extracomment>runup</extracomment>
<translation>Tabel sesar, grid pergeseran vertikal, atau file sesar dari USGS (.param), SRCMOD (.fsp), UCSB, COMCOT, PCOMCOT, easyWave, atau GeoClaw.</translation>
</message>
<message>
<source>The time to simulate after an earthquake. By default it is the travel time plus 3 hours.</source>
<extracomment>runup</extracomment>
<translation>Lama waktu yang disimulasikan setelah gempa. Secara default dipakai waktu tempuh ditambah 3 jam.</translation>
</message>
<message>
<source>They are needed for an earthquake, and for lines that have no profile in their Z values.</source>
<extracomment>runup</extracomment>
<translation>DEM diperlukan untuk gempa, dan untuk garis yang tidak memiliki profil pada nilai Z-nya.</translation>
</message>
<message>
<source>centroid</source>
<extracomment>runup</extracomment>
<translation>centroid</translation>
</message>
<message>
<source>top-center</source>
<extracomment>runup</extracomment>
<translation>top-center</translation>
</message>
<message>
<source>bottom-center</source>
<extracomment>runup</extracomment>
<translation>bottom-center</translation>
</message>
<message>
<source>top-corner</source>
<extracomment>runup</extracomment>
<translation>top-corner</translation>
</message>
<message>
<source>sift</source>
<extracomment>runup</extracomment>
<translation>sift</translation>
</message>
<message>
<source>The point of each subfault that its position and depth refer to, if the file does not say. top-corner is where the top edge starts. sift is the centre of the bottom edge, with the depth of the top edge.</source>
<extracomment>runup</extracomment>
<translation>Titik pada tiap subsesar yang menjadi acuan posisi dan kedalamannya, jika file tidak menyebutkannya. top-corner adalah titik awal tepi atas. sift adalah titik tengah tepi bawah, dengan kedalaman tepi atas.</translation>
</message>
<message>
<source>The shear modulus of the rock, if the file does not state it. By default it is 4e10, or 2.5e10 where the magnitude alone sets the fault's size.</source>
<extracomment>runup</extracomment>
<translation>Modulus geser batuan, jika file tidak menyebutkannya. Secara default nilainya 4e10, atau 2.5e10 jika ukuran sesar hanya ditentukan oleh magnitudo.</translation>
</message>
<message>
<source>Your copy of NOAA's file info_sz.dat. It is needed for a table with the column unit_source.</source>
<extracomment>runup</extracomment>
<translation>Salinan file info_sz.dat dari NOAA yang Anda miliki. File ini diperlukan untuk tabel yang memiliki kolom unit_source.</translation>
</message>
<message>
<source>An earthquake's wave is computed in 2D as far as this depth, and on each transect from there. By default it is 10 m, or 25 or 50 m for coarse cells or a short or breaking wave.</source>
<extracomment>runup</extracomment>
<translation>Gelombang akibat gempa dihitung dalam 2D sampai kedalaman ini, lalu dilanjutkan pada tiap transek. Secara default nilainya 10 m, atau 25 atau 50 m untuk sel yang kasar atau gelombang yang pendek atau pecah.</translation>
</message>
<message>
<source>The cell size along the coast of the 2D run that brings the wave to the transects. By default it is 250 m, and up to 1000 m for a long coast or a coarse DEM.</source>
<extracomment>runup</extracomment>
<translation>Ukuran sel di sepanjang pantai untuk simulasi 2D yang membawa gelombang ke transek. Secara default nilainya 250 m, dan sampai 1000 m untuk pantai yang panjang atau DEM yang kasar.</translation>
</message>
<message>
<source>The transects with the fields runup_m (the elevation reached), distance_m (the inundation distance) and status.</source>
<extracomment>runup</extracomment>
<translation>Transek dengan kolom runup_m (elevasi yang dicapai), distance_m (jarak genangan), dan status.</translation>
</message>
<message>
<source>Highest run-up (m)</source>
<extracomment>runup</extracomment>
<translation>Run-up tertinggi (m)</translation>
</message>
<message>
<source>Transects computed</source>
<extracomment>runup</extracomment>
<translation>Transek yang dihitung</translation>
</message>
<message>
<source>Run-up on transects</source>
<extracomment>runup</extracomment>
<translation>Run-up pada transek</translation>
</message>
<message>
<source>Compute how high and how far a wave runs up on every transect.</source>
<extracomment>runup</extracomment>
<translation>Menghitung seberapa tinggi dan seberapa jauh gelombang naik ke darat pada setiap transek.</translation>
</message>
<message>
<source>Give a wave here, or in each transect's fields height and crest_duration, or series. Or give an earthquake and DEMs that reach it: one coarse 2D run then brings each transect its own wave.</source>
<extracomment>runup</extracomment>
<translation>Berikan gelombang di sini, atau pada kolom height dan crest_duration, atau series, milik tiap transek. Anda juga dapat memberikan gempa dan DEM yang menjangkaunya: satu simulasi 2D yang kasar lalu memberi tiap transek gelombangnya sendiri.</translation>
</message>
<message>
<source>A transect is a 1D model. It omits refraction, focusing, edge waves and harbour resonance.</source>
<extracomment>runup</extracomment>
<translation>Transek adalah model 1D. Model ini mengabaikan refraksi, pemusatan gelombang, gelombang tepi, dan resonansi pelabuhan.</translation>
</message>
<message>
<source>runup, flume, shallow water, wave height</source>
<extracomment>runup</extracomment>
<translation>runup, rayapan, flume, air dangkal, tinggi gelombang</translation>
</message>
<message>
<source>Values of each parameter</source>
<extracomment>sensitivity</extracomment>
<translation>Jumlah nilai tiap parameter</translation>
</message>
<message>
<source>The number of points on each curve.</source>
<extracomment>sensitivity</extracomment>
<translation>Jumlah titik pada tiap kurva.</translation>
</message>
<message>
<source>The values of the curves, with one row for each case.</source>
<extracomment>sensitivity</extracomment>
<translation>Nilai-nilai kurva, dengan satu baris untuk tiap kasus.</translation>
</message>
<message>
<source>Sensitivity of run-up</source>
<extracomment>sensitivity</extracomment>
<translation>Sensitivitas run-up</translation>
</message>
<message>
<source>Show how run-up changes with each parameter of a profile and its wave.</source>
<extracomment>sensitivity</extracomment>
<translation>Menunjukkan perubahan run-up terhadap tiap parameter profil dan gelombangnya.</translation>
</message>
<message>
<source>One parameter is varied at a time. A profile table is first replaced by its fit of three slopes and two depths.</source>
<extracomment>sensitivity</extracomment>
<translation>Parameter diubah satu per satu. Tabel profil lebih dahulu diganti dengan hasil pencocokannya, yaitu tiga kemiringan dan dua kedalaman.</translation>
</message>
<message>
<source>runup, uncertainty, slope, wave height</source>
<extracomment>sensitivity</extracomment>
<translation>runup, ketidakpastian, kemiringan, tinggi gelombang</translation>
</message>
<message>
<source>Spacing of the transects (m)</source>
<extracomment>transects</extracomment>
<translation>Jarak antartransek (m)</translation>
</message>
<message>
<source>Shoreline</source>
<extracomment>transects</extracomment>
<translation>Garis pantai</translation>
</message>
<message>
<source>Swath width (m)</source>
<extracomment>transects</extracomment>
<translation>Lebar jalur (m)</translation>
</message>
<message>
<source>Depth of the toe (m)</source>
<extracomment>transects</extracomment>
<translation>Kedalaman kaki profil (m)</translation>
</message>
<message>
<source>Elevation of the landward end (m)</source>
<extracomment>transects</extracomment>
<translation>Elevasi ujung darat (m)</translation>
</message>
<message>
<source>Shoreline smoothing (m)</source>
<extracomment>transects</extracomment>
<translation>Penghalusan garis pantai (m)</translation>
</message>
<message>
<source>Longest way round to open water (m)</source>
<extracomment>transects</extracomment>
<translation>Jalan memutar terpanjang ke laut terbuka (m)</translation>
</message>
<message>
<source>It is measured along the smoothed shoreline. By default about 200 transects are cast.</source>
<extracomment>transects</extracomment>
<translation>Jarak ini diukur di sepanjang garis pantai yang telah dihaluskan. Secara default dibuat sekitar 200 transek.</translation>
</message>
<message>
<source>Lines or polygons to cast from. By default the DEM's zero contour is used.</source>
<extracomment>transects</extracomment>
<translation>Garis atau poligon tempat transek dibuat. Secara default dipakai kontur nol DEM.</translation>
</message>
<message>
<source>Each profile is averaged over this width of coast. With 0 it is not averaged.</source>
<extracomment>transects</extracomment>
<translation>Tiap profil dirata-ratakan pada jalur pantai selebar ini. Jika 0, profil tidak dirata-ratakan.</translation>
</message>
<message>
<source>A transect ends at sea where it reaches this depth.</source>
<extracomment>transects</extracomment>
<translation>Transek berakhir di laut saat mencapai kedalaman ini.</translation>
</message>
<message>
<source>A transect ends on land where it reaches this elevation.</source>
<extracomment>transects</extracomment>
<translation>Transek berakhir di darat saat mencapai elevasi ini.</translation>
</message>
<message>
<source>The shoreline is smoothed over this length before the directions of the transects are found. By default it is 1.5 times the spacing.</source>
<extracomment>transects</extracomment>
<translation>Garis pantai dihaluskan sepanjang jarak ini sebelum arah transek ditentukan. Secara default nilainya 1.5 kali jarak antartransek.</translation>
</message>
<message>
<source>A transect from a sheltered shore may go this far around land to reach open water. With 0 it stays straight.</source>
<extracomment>transects</extracomment>
<translation>Transek dari pantai yang terlindung boleh memutari daratan sejauh ini untuk mencapai perairan terbuka. Jika 0, transek tetap lurus.</translation>
</message>
<message>
<source>Lines from sea to land. Their Z values are the profile.</source>
<extracomment>transects</extracomment>
<translation>Garis dari laut ke darat. Nilai Z-nya adalah profil.</translation>
</message>
<message>
<source>Transects cast</source>
<extracomment>transects</extracomment>
<translation>Transek yang dibuat</translation>
</message>
<message>
<source>Usable transects</source>
<extracomment>transects</extracomment>
<translation>Transek yang dapat dipakai</translation>
</message>
<message>
<source>Create lines across the shore, each with its profile from deep water to high ground.</source>
<extracomment>transects</extracomment>
<translation>Membuat garis yang memotong pantai, masing-masing dengan profilnya dari laut dalam sampai daratan tinggi.</translation>
</message>
<message>
<source>A transect is normal to the shore. Its seaward part turns, or makes a detour, where land blocks it. A transect that cannot be used keeps its row, and the field status says why.</source>
<extracomment>transects</extracomment>
<translation>Transek tegak lurus terhadap pantai. Bagian lautnya berbelok atau memutar jika terhalang daratan. Transek yang tidak dapat dipakai tetap memiliki baris, dan kolom status menyebutkan alasannya.</translation>
</message>
<message>
<source>profiles, shoreline, cross-shore, bathymetry</source>
<extracomment>transects</extracomment>
<translation>profil, garis pantai, tegak lurus pantai, batimetri</translation>
</message>
<message>
<source>A table of time and level, or the record of a tide gauge or a DART buoy.</source>
<extracomment>wave_parameters</extracomment>
<translation>Tabel waktu dan muka air, atau rekaman stasiun pasut atau buoy DART.</translation>
</message>
<message>
<source>Start</source>
<extracomment>wave_parameters</extracomment>
<translation>Awal</translation>
</message>
<message>
<source>End</source>
<extracomment>wave_parameters</extracomment>
<translation>Akhir</translation>
</message>
<message>
<source>Crest</source>
<extracomment>wave_parameters</extracomment>
<translation>Puncak</translation>
</message>
<message>
<source>Remove the tide</source>
<extracomment>wave_parameters</extracomment>
<translation>Hilangkan pasut</translation>
</message>
<message>
<source>Unit of the record</source>
<extracomment>wave_parameters</extracomment>
<translation>Satuan rekaman</translation>
</message>
<message>
<source>Time zone of the record</source>
<extracomment>wave_parameters</extracomment>
<translation>Zona waktu rekaman</translation>
</message>
<message>
<source>Ignore the series before this time. Give seconds as in the file, or a date and time.</source>
<extracomment>wave_parameters</extracomment>
<translation>Mengabaikan deret sebelum waktu ini. Berikan detik seperti dalam file, atau tanggal dan jam.</translation>
</message>
<message>
<source>Ignore the series after this time.</source>
<extracomment>wave_parameters</extracomment>
<translation>Mengabaikan deret setelah waktu ini.</translation>
</message>
<message>
<source>first</source>
<extracomment>wave_parameters</extracomment>
<translation>pertama</translation>
</message>
<message>
<source>highest</source>
<extracomment>wave_parameters</extracomment>
<translation>tertinggi</translation>
</message>
<message>
<source>Measure the first crest or the highest.</source>
<extracomment>wave_parameters</extracomment>
<translation>Mengukur puncak pertama atau puncak tertinggi.</translation>
</message>
<message>
<source>auto</source>
<extracomment>wave_parameters</extracomment>
<translation>auto</translation>
</message>
<message>
<source>yes</source>
<extracomment>wave_parameters</extracomment>
<translation>ya</translation>
</message>
<message>
<source>no</source>
<extracomment>wave_parameters</extracomment>
<translation>tidak</translation>
</message>
<message>
<source>auto removes the tide and the datum when the record shows either.</source>
<extracomment>wave_parameters</extracomment>
<translation>auto menghilangkan pasut dan datum jika salah satunya tampak dalam rekaman.</translation>
</message>
<message>
<source>cm</source>
<extracomment>wave_parameters</extracomment>
<translation>cm</translation>
</message>
<message>
<source>mm</source>
<extracomment>wave_parameters</extracomment>
<translation>mm</translation>
</message>
<message>
<source>ft</source>
<extracomment>wave_parameters</extracomment>
<translation>ft</translation>
</message>
<message>
<source>The unit of the sea levels, if the file does not state it.</source>
<extracomment>wave_parameters</extracomment>
<translation>Satuan muka laut, jika file tidak menyebutkannya.</translation>
</message>
<message>
<source>The zone of times that state none, such as UTC, +09:00 or Pacific/Honolulu.</source>
<extracomment>wave_parameters</extracomment>
<translation>Zona untuk waktu yang tidak menyebutkan zonanya, misalnya UTC, +09:00, atau Pacific/Honolulu.</translation>
</message>
<message>
<source>Wave parameters</source>
<extracomment>wave_parameters</extracomment>
<translation>Parameter gelombang</translation>
</message>
<message>
<source>Measure the height H and the duration T of a crest in a time series.</source>
<extracomment>wave_parameters</extracomment>
<translation>Mengukur tinggi H dan durasi T suatu puncak dalam deret waktu.</translation>
</message>
<message>
<source>T is the time between the crest's two zero crossings. Noise, seismic shaking, troughs, and crests lower than a third of the highest are ignored. Look at the report: a crest with a long, low tail has a long T.</source>
<extracomment>wave_parameters</extracomment>
<translation>T adalah selang waktu antara dua perpotongan nol puncak tersebut. Derau, guncangan gempa, lembah, dan puncak yang lebih rendah dari sepertiga puncak tertinggi diabaikan. Periksa laporannya: puncak yang berekor panjang dan rendah memiliki T yang panjang.</translation>
</message>
<message>
<source>height, period, DART, buoy, zero crossing</source>
<extracomment>wave_parameters</extracomment>
<translation>tinggi, periode, DART, buoy, perpotongan nol</translation>
</message>
<message>
<source>Grid to match</source>
<extracomment>deformation</extracomment>
<translation>Grid acuan</translation>
</message>
<message>
<source>Horizontal motion of slopes</source>
<extracomment>deformation</extracomment>
<translation>Gerak horizontal lereng</translation>
</message>
<message>
<source>Kajiura's filter</source>
<extracomment>deformation</extracomment>
<translation>Filter Kajiura</translation>
</message>
<message>
<source>Vertical displacement</source>
<extracomment>deformation</extracomment>
<translation>Pergeseran vertikal</translation>
</message>
<message>
<source>Subfaults</source>
<extracomment>deformation</extracomment>
<translation>Subsesar</translation>
</message>
<message>
<source>The output takes the grid of this raster. By default it has a grid in longitude and latitude around the fault.</source>
<extracomment>deformation</extracomment>
<translation>Keluaran mengikuti grid raster ini. Secara default dipakai grid bujur dan lintang di sekitar sesar.</translation>
</message>
<message>
<source>By default it is that of the grid to match, or a thousandth of the extent.</source>
<extracomment>deformation</extracomment>
<translation>Secara default dipakai ukuran sel grid acuan, atau seperseribu cakupan.</translation>
</message>
<message>
<source>The sea floor over the fault, for --horizontal-motion and --kajiura.</source>
<extracomment>deformation</extracomment>
<translation>Dasar laut di atas sesar, untuk --horizontal-motion dan --kajiura.</translation>
</message>
<message>
<source>Add the water that a sloping sea floor lifts when it moves sideways, in water deeper than 50 m. It matters near a trench. It needs a fault, not a displacement grid.</source>
<extracomment>deformation</extracomment>
<translation>Menambahkan air yang terangkat saat dasar laut yang miring bergeser ke samping, di perairan yang lebih dalam dari 50 m. Pengaruhnya penting di dekat palung. Opsi ini memerlukan sesar, bukan grid pergeseran.</translation>
</message>
<message>
<source>Smooth the sea floor's displacement on its way to the surface, as deep water does. It lowers peaks that are narrower than a few depths.</source>
<extracomment>deformation</extracomment>
<translation>Menghaluskan pergeseran dasar laut saat diteruskan ke permukaan, seperti yang terjadi di laut dalam. Puncak yang lebarnya kurang dari beberapa kali kedalaman air menjadi lebih rendah.</translation>
</message>
<message>
<source>The vertical displacement in metres. Uplift is positive.</source>
<extracomment>deformation</extracomment>
<translation>Pergeseran vertikal dalam meter. Pengangkatan bernilai positif.</translation>
</message>
<message>
<source>The outline and the slip of each subfault. A displacement grid has none.</source>
<extracomment>deformation</extracomment>
<translation>Batas dan slip tiap subsesar. Grid pergeseran tidak memiliki subsesar.</translation>
</message>
<message>
<source>Lowest displacement (m)</source>
<extracomment>deformation</extracomment>
<translation>Pergeseran terendah (m)</translation>
</message>
<message>
<source>Highest displacement (m)</source>
<extracomment>deformation</extracomment>
<translation>Pergeseran tertinggi (m)</translation>
</message>
<message>
<source>Moment magnitude</source>
<extracomment>deformation</extracomment>
<translation>Magnitudo momen</translation>
</message>
<message>
<source>Seismic moment (N m)</source>
<extracomment>deformation</extracomment>
<translation>Momen seismik (N m)</translation>
</message>
<message>
<source>Earthquake deformation</source>
<extracomment>deformation</extracomment>
<translation>Deformasi gempa</translation>
</message>
<message>
<source>Sources and waves</source>
<extracomment>deformation</extracomment>
<translation>Sumber dan gelombang</translation>
</message>
<message>
<source>Map the uplift and subsidence of an earthquake, by the solution of Okada (1985).</source>
<extracomment>deformation</extracomment>
<translation>Memetakan pengangkatan dan penurunan akibat gempa, dengan solusi Okada (1985).</translation>
</message>
<message>
<source>A fault table has the columns lon, lat, depth_km, length_km, width_km, strike, dip, rake, slip_m and reference. The column magnitude may replace length, width and slip.</source>
<extracomment>deformation</extracomment>
<translation>Tabel sesar memiliki kolom lon, lat, depth_km, length_km, width_km, strike, dip, rake, slip_m, dan reference. Kolom magnitude dapat menggantikan panjang, lebar, dan slip.</translation>
</message>
<message>
<source>With --horizontal-motion or --kajiura, the map shows the sea's initial surface. Both need --dem.</source>
<extracomment>deformation</extracomment>
<translation>Dengan --horizontal-motion atau --kajiura, peta menunjukkan muka laut awal. Keduanya memerlukan --dem.</translation>
</message>
<message>
<source>Okada, fault, uplift, subsidence, sea floor</source>
<extracomment>deformation</extracomment>
<translation>Okada, sesar, pengangkatan, penurunan, dasar laut</translation>
</message>
<message>
<source>Of its centre before it moves. All of the landslide must lie under the sea.</source>
<extracomment>landslide</extracomment>
<translation>Posisi pusatnya sebelum bergerak. Seluruh longsoran harus berada di bawah laut.</translation>
</message>
<message>
<source>Length down the slope (m)</source>
<extracomment>landslide</extracomment>
<translation>Panjang searah lereng (m)</translation>
</message>
<message>
<source>Width along the slope (m)</source>
<extracomment>landslide</extracomment>
<translation>Lebar melintang lereng (m)</translation>
</message>
<message>
<source>Greatest thickness (m)</source>
<extracomment>landslide</extracomment>
<translation>Tebal maksimum (m)</translation>
</message>
<message>
<source>Kind</source>
<extracomment>landslide</extracomment>
<translation>Jenis</translation>
</message>
<message>
<source>Runout (m)</source>
<extracomment>landslide</extracomment>
<translation>Jarak luncur (m)</translation>
</message>
<message>
<source>Direction (degrees)</source>
<extracomment>landslide</extracomment>
<translation>Arah (derajat)</translation>
</message>
<message>
<source>Relative density</source>
<extracomment>landslide</extracomment>
<translation>Massa jenis relatif</translation>
</message>
<message>
<source>Initial acceleration (m/s2)</source>
<extracomment>landslide</extracomment>
<translation>Percepatan awal (m/s2)</translation>
</message>
<message>
<source>Terminal speed (m/s)</source>
<extracomment>landslide</extracomment>
<translation>Kecepatan terminal (m/s)</translation>
</message>
<message>
<source>Landslide</source>
<extracomment>landslide</extracomment>
<translation>Longsoran</translation>
</message>
<message>
<source>Of its centre before it moves.</source>
<extracomment>landslide</extracomment>
<translation>Posisi pusatnya sebelum bergerak.</translation>
</message>
<message>
<source>The sea floor before the landslide, from its head to the foot of the slope.</source>
<extracomment>landslide</extracomment>
<translation>Dasar laut sebelum longsor, dari kepala longsoran sampai kaki lereng.</translation>
</message>
<message>
<source>From its head to its toe.</source>
<extracomment>landslide</extracomment>
<translation>Dari kepala sampai ujung kakinya.</translation>
</message>
<message>
<source>From side to side.</source>
<extracomment>landslide</extracomment>
<translation>Dari sisi ke sisi.</translation>
</message>
<message>
<source>At its centre, normal to the slope.</source>
<extracomment>landslide</extracomment>
<translation>Di pusatnya, tegak lurus lereng.</translation>
</message>
<message>
<source>slide</source>
<extracomment>landslide</extracomment>
<translation>translasi</translation>
</message>
<message>
<source>slump</source>
<extracomment>landslide</extracomment>
<translation>rotasi</translation>
</message>
<message>
<source>A slide runs far down the slope. A slump turns a short way, and stops.</source>
<extracomment>landslide</extracomment>
<translation>Longsoran translasi meluncur jauh menuruni lereng. Longsoran rotasi berputar sedikit, lalu berhenti.</translation>
</message>
<message>
<source>How far it moves. By default a slide slows down from the foot of the slope on, and a slump turns by 0.48 radians.</source>
<extracomment>landslide</extracomment>
<translation>Seberapa jauh longsoran bergerak. Secara default longsoran translasi melambat mulai dari kaki lereng, dan longsoran rotasi berputar 0.48 radian.</translation>
</message>
<message>
<source>Clockwise from north. By default it moves down the steepest slope.</source>
<extracomment>landslide</extracomment>
<translation>Searah jarum jam dari utara. Secara default longsoran bergerak menuruni lereng tercuram.</translation>
</message>
<message>
<source>That of the sediment over that of sea water.</source>
<extracomment>landslide</extracomment>
<translation>Massa jenis sedimen dibagi massa jenis air laut.</translation>
</message>
<message>
<source>Of a slide. By default it follows from the slope, without friction. The wave grows with it.</source>
<extracomment>landslide</extracomment>
<translation>Untuk longsoran translasi. Secara default dihitung dari kemiringan, tanpa gesekan. Makin besar nilainya, makin besar gelombangnya.</translation>
</message>
<message>
<source>Of a slide. By default it follows from the water's drag.</source>
<extracomment>landslide</extracomment>
<translation>Untuk longsoran translasi. Secara default dihitung dari gaya hambat air.</translation>
</message>
<message>
<source>Its outline at the start, with an arrow to where it stops. The fields define it.</source>
<extracomment>landslide</extracomment>
<translation>Garis batas awalnya, dengan panah ke tempat berhentinya. Longsoran ditentukan oleh nilai kolomnya.</translation>
</message>
<message>
<source>Watts's amplitude (m)</source>
<extracomment>landslide</extracomment>
<translation>Amplitudo Watts (m)</translation>
</message>
<message>
<source>Volume (km3)</source>
<extracomment>landslide</extracomment>
<translation>Volume (km3)</translation>
</message>
<message>
<source>Slope (degrees)</source>
<extracomment>landslide</extracomment>
<translation>Kemiringan (derajat)</translation>
</message>
<message>
<source>Depth (m)</source>
<extracomment>landslide</extracomment>
<translation>Kedalaman (m)</translation>
</message>
<message>
<source>Submarine landslide</source>
<extracomment>landslide</extracomment>
<translation>Longsoran bawah laut</translation>
</message>
<message>
<source>Place a slide or a slump on the sea floor, as a source for the 2D model.</source>
<extracomment>landslide</extracomment>
<translation>Tempatkan longsoran translasi atau rotasi di dasar laut, sebagai sumber untuk model 2D.</translation>
</message>
<message>
<source>The DEMs give its depth, its slope and its direction. It is a rigid mound that leaves a scar, and moves by the laws of Watts et al. (2005). Its volume is 0.35 of its length by width by thickness.</source>
<extracomment>landslide</extracomment>
<translation>Kedalaman, kemiringan, dan arahnya diambil dari DEM. Longsoran berupa gundukan kaku yang meninggalkan bekas longsor, dan bergerak menurut hukum Watts et al. (2005). Volumenya 0.35 kali hasil kali panjang, lebar, dan tebalnya.</translation>
</message>
<message>
<source>Give the output as the source of Simulate in 2D, or of a row in a catalog. Its run turns on dispersion. This tool does not say whether the slope can fail, or how often.</source>
<extracomment>landslide</extracomment>
<translation>Berikan keluarannya sebagai sumber untuk Simulasi 2D, atau untuk satu baris katalog. Simulasinya mengaktifkan dispersi. Alat ini tidak menyatakan apakah lereng dapat longsor, atau seberapa sering.</translation>
</message>
<message>
<source>slide, slump, mass failure, Watts</source>
<extracomment>landslide</extracomment>
<translation>longsoran translasi, longsoran rotasi, nendatan, gerakan massa, Watts</translation>
</message>
<message>
<source>The planes that rupture, in any fault format. Their own slip is not used.</source>
<extracomment>random_slip</extracomment>
<translation>Bidang yang runtuh, dalam format sesar apa pun. Slip aslinya tidak dipakai.</translation>
</message>
<message>
<source>Number of realizations</source>
<extracomment>random_slip</extracomment>
<translation>Jumlah realisasi</translation>
</message>
<message>
<source>Return period (years)</source>
<extracomment>random_slip</extracomment>
<translation>Periode ulang (tahun)</translation>
</message>
<message>
<source>Name of the event</source>
<extracomment>random_slip</extracomment>
<translation>Nama kejadian</translation>
</message>
<message>
<source>Source zone</source>
<extracomment>random_slip</extracomment>
<translation>Zona sumber</translation>
</message>
<message>
<source>Site</source>
<extracomment>random_slip</extracomment>
<translation>Lokasi</translation>
</message>
<message>
<source>Rake (degrees)</source>
<extracomment>random_slip</extracomment>
<translation>Rake (derajat)</translation>
</message>
<message>
<source>Spread of slip</source>
<extracomment>random_slip</extracomment>
<translation>Sebaran slip</translation>
</message>
<message>
<source>Distribution of slip</source>
<extracomment>random_slip</extracomment>
<translation>Distribusi slip</translation>
</message>
<message>
<source>Correlation function</source>
<extracomment>random_slip</extracomment>
<translation>Fungsi korelasi</translation>
</message>
<message>
<source>Hurst exponent</source>
<extracomment>random_slip</extracomment>
<translation>Eksponen Hurst</translation>
</message>
<message>
<source>Correlation length along strike (m)</source>
<extracomment>random_slip</extracomment>
<translation>Panjang korelasi searah strike (m)</translation>
</message>
<message>
<source>Correlation length down dip (m)</source>
<extracomment>random_slip</extracomment>
<translation>Panjang korelasi searah dip (m)</translation>
</message>
<message>
<source>Number of modes</source>
<extracomment>random_slip</extracomment>
<translation>Jumlah mode</translation>
</message>
<message>
<source>Subfault size (m)</source>
<extracomment>random_slip</extracomment>
<translation>Ukuran subsesar (m)</translation>
</message>
<message>
<source>Steepness of the taper</source>
<extracomment>random_slip</extracomment>
<translation>Kecuraman taper</translation>
</message>
<message>
<source>Depth of the taper's end (m)</source>
<extracomment>random_slip</extracomment>
<translation>Kedalaman ujung taper (m)</translation>
</message>
<message>
<source>Greatest slip (m)</source>
<extracomment>random_slip</extracomment>
<translation>Slip maksimum (m)</translation>
</message>
<message>
<source>Every realization has this magnitude.</source>
<extracomment>random_slip</extracomment>
<translation>Setiap realisasi memiliki magnitudo ini.</translation>
</message>
<message>
<source>All realizations have the same weight.</source>
<extracomment>random_slip</extracomment>
<translation>Semua realisasi berbobot sama.</translation>
</message>
<message>
<source>The mean time between such earthquakes, whatever their slip. If it is empty, fill in the catalog's column later.</source>
<extracomment>random_slip</extracomment>
<translation>Selang waktu rata-rata antara gempa seperti ini, apa pun slipnya. Jika kosong, isilah kolomnya di katalog kemudian.</translation>
</message>
<message>
<source>By default it is the name of the fault file, with the magnitude.</source>
<extracomment>random_slip</extracomment>
<translation>Secara default dipakai nama file sesar beserta magnitudonya.</translation>
</message>
<message>
<source>Deaggregation counts the event under this name.</source>
<extracomment>random_slip</extracomment>
<translation>Deagregasi menghitung kejadian dengan nama ini.</translation>
</message>
<message>
<source>A point, such as the town, at which the uplift of each realization is reported.</source>
<extracomment>random_slip</extracomment>
<translation>Titik, misalnya kota, tempat pengangkatan tiap realisasi dilaporkan.</translation>
</message>
<message>
<source>The same seed gives the same realizations. By default the event's name sets it, so that two events differ.</source>
<extracomment>random_slip</extracomment>
<translation>Seed yang sama memberikan realisasi yang sama. Secara default seed ditentukan oleh nama kejadian, sehingga dua kejadian akan berbeda.</translation>
</message>
<message>
<source>The direction of slip on every subfault. By default it is the file's, or else 90.</source>
<extracomment>random_slip</extracomment>
<translation>Arah slip pada setiap subsesar. Secara default dipakai nilai dari file, atau 90 jika tidak ada.</translation>
</message>
<message>
<source>The standard deviation of slip divided by its mean, before slip is scaled to the seismic moment.</source>
<extracomment>random_slip</extracomment>
<translation>Simpangan baku slip dibagi rata-ratanya, sebelum slip diskalakan ke momen seismik.</translation>
</message>
<message>
<source>lognormal</source>
<extracomment>random_slip</extracomment>
<translation>lognormal</translation>
</message>
<message>
<source>The distribution of slip on a subfault. Normal slip is cut off at 0.</source>
<extracomment>random_slip</extracomment>
<translation>Distribusi slip pada suatu subsesar. Slip berdistribusi normal dipotong pada 0.</translation>
</message>
<message>
<source>exponential</source>
<extracomment>random_slip</extracomment>
<translation>exponential</translation>
</message>
<message>
<source>von-karman</source>
<extracomment>random_slip</extracomment>
<translation>von-karman</translation>
</message>
<message>
<source>How the correlation of slip falls with distance.</source>
<extracomment>random_slip</extracomment>
<translation>Cara korelasi slip menurun terhadap jarak.</translation>
</message>
<message>
<source>The roughness of the von-karman correlation. By default it is 0.75.</source>
<extracomment>random_slip</extracomment>
<translation>Kekasaran korelasi von-karman. Secara default nilainya 0.75.</translation>
</message>
<message>
<source>By default it is 40 % of the fault's length. For von-karman it is 2 km plus a third of the length.</source>
<extracomment>random_slip</extracomment>
<translation>Secara default nilainya 40 % dari panjang sesar. Untuk von-karman nilainya 2 km ditambah sepertiga panjang.</translation>
</message>
<message>
<source>By default it is 40 % of the fault's width. For von-karman it is 1 km plus a third of the width.</source>
<extracomment>random_slip</extracomment>
<translation>Secara default nilainya 40 % dari lebar sesar. Untuk von-karman nilainya 1 km ditambah sepertiga lebar.</translation>
</message>
<message>
<source>By default all Karhunen-Loève modes are kept. Fewer give smoother slip.</source>
<extracomment>random_slip</extracomment>
<translation>Secara default semua mode Karhunen-Loève dipakai. Mode yang lebih sedikit menghasilkan slip yang lebih halus.</translation>
</message>
<message>
<source>By default it is chosen to give about 500 subfaults. There can be at most 3000 subfaults.</source>
<extracomment>random_slip</extracomment>
<translation>Secara default ukuran dipilih agar ada sekitar 500 subsesar. Jumlah subsesar paling banyak 3000.</translation>
</message>
<message>
<source>Slip falls to 0 at the deep edge of the fault. 20 is steep, 5 is gentle, and 0 is no taper.</source>
<extracomment>random_slip</extracomment>
<translation>Slip turun menjadi 0 di tepi terdalam sesar. 20 berarti curam, 5 landai, dan 0 tanpa taper.</translation>
</message>
<message>
<source>Nothing slips below this depth. By default it is the fault's deepest edge.</source>
<extracomment>random_slip</extracomment>
<translation>Tidak ada slip di bawah kedalaman ini. Secara default dipakai tepi terdalam sesar.</translation>
</message>
<message>
<source>A realization that slips more than this anywhere is drawn again.</source>
<extracomment>random_slip</extracomment>
<translation>Realisasi yang slipnya melebihi nilai ini di bagian mana pun akan diacak ulang.</translation>
</message>
<message>
<source>It receives catalog.csv, a fault file for each realization, and a picture.</source>
<extracomment>random_slip</extracomment>
<translation>Folder ini akan berisi catalog.csv, satu file sesar untuk tiap realisasi, dan sebuah gambar.</translation>
</message>
<message>
<source>Catalog of realizations</source>
<extracomment>random_slip</extracomment>
<translation>Katalog realisasi</translation>
</message>
<message>
<source>The first realization</source>
<extracomment>random_slip</extracomment>
<translation>Realisasi pertama</translation>
</message>
<message>
<source>Picture of the first realizations</source>
<extracomment>random_slip</extracomment>
<translation>Gambar beberapa realisasi pertama</translation>
</message>
<message>
<source>Mean slip (m)</source>
<extracomment>random_slip</extracomment>
<translation>Slip rata-rata (m)</translation>
</message>
<message>
<source>Greatest slip of all realizations (m)</source>
<extracomment>random_slip</extracomment>
<translation>Slip maksimum dari semua realisasi (m)</translation>
</message>
<message>
<source>Random slip</source>
<extracomment>random_slip</extracomment>
<translation>Slip acak</translation>
</message>
<message>
<source>Generate random slip distributions for one earthquake, as an event of a catalog.</source>
<extracomment>random_slip</extracomment>
<translation>Membangkitkan distribusi slip acak untuk satu gempa, sebagai satu kejadian dalam katalog.</translation>
</message>
<message>
<source>Each distribution is a realization, and all have the same magnitude. They come from a Karhunen-Loève expansion (LeVeque et al. 2016).</source>
<extracomment>random_slip</extracomment>
<translation>Tiap distribusi adalah satu realisasi, dan semuanya bermagnitudo sama. Distribusi ini berasal dari ekspansi Karhunen-Loève (LeVeque dkk. 2016).</translation>
</message>
<message>
<source>The whole fault ruptures every time, so give only the planes that break. The spread and the correlation lengths are assumptions. Try others, and see how your maps change.</source>
<extracomment>random_slip</extracomment>
<translation>Seluruh sesar selalu runtuh, jadi berikan hanya bidang yang runtuh. Sebaran dan panjang korelasi merupakan asumsi. Cobalah nilai lain, dan lihat perubahannya pada peta Anda.</translation>
</message>
<message>
<source>stochastic, Karhunen-Loeve, fault, realizations</source>
<extracomment>random_slip</extracomment>
<translation>stokastik, Karhunen-Loeve, sesar, realisasi</translation>
</message>
<message>
<source>Land cover</source>
<extracomment>roughness</extracomment>
<translation>Tutupan lahan</translation>
</message>
<message>
<source>A raster of the codes of classes. A code that is not in the scheme is refused.</source>
<extracomment>roughness</extracomment>
<translation>Raster berisi kode kelas. Kode yang tidak ada dalam skema akan ditolak.</translation>
</message>
<message>
<source>Scheme of the codes</source>
<extracomment>roughness</extracomment>
<translation>Skema kode</translation>
</message>
<message>
<source>Raster whose cells to use</source>
<extracomment>roughness</extracomment>
<translation>Raster yang selnya dipakai</translation>
</message>
<message>
<source>Values of n</source>
<extracomment>roughness</extracomment>
<translation>Nilai n</translation>
</message>
<message>
<source>Your own table of n</source>
<extracomment>roughness</extracomment>
<translation>Tabel n Anda sendiri</translation>
</message>
<message>
<source>Manning's n</source>
<extracomment>roughness</extracomment>
<translation>Koefisien Manning n</translation>
</message>
<message>
<source>nlcd</source>
<extracomment>roughness</extracomment>
<translation>nlcd</translation>
</message>
<message>
<source>ccap</source>
<extracomment>roughness</extracomment>
<translation>ccap</translation>
</message>
<message>
<source>worldcover</source>
<extracomment>roughness</extracomment>
<translation>worldcover</translation>
</message>
<message>
<source>corine</source>
<extracomment>roughness</extracomment>
<translation>corine</translation>
</message>
<message>
<source>Whose codes they are. With own, your table must list every code.</source>
<extracomment>roughness</extracomment>
<translation>Skema asal kode tersebut. Dengan own, tabel Anda harus memuat semua kode.</translation>
</message>
<message>
<source>The output gets the CRS and the cells of this raster, such as the town's DEM. Each cell has the root of the mean of n squared. By default the land cover's cells are kept.</source>
<extracomment>roughness</extracomment>
<translation>Keluaran memakai CRS dan sel raster ini, misalnya DEM kota. Tiap sel berisi akar dari rata-rata n kuadrat. Secara default sel tutupan lahan dipertahankan.</translation>
</message>
<message>
<source>tsunami</source>
<extracomment>roughness</extracomment>
<translation>tsunami</translation>
</message>
<message>
<source>storm-surge</source>
<extracomment>roughness</extracomment>
<translation>storm-surge</translation>
</message>
<message>
<source>The tsunami values are those of Kotani et al. (1998), with towns from 0.04 to 0.08. The storm-surge values are rougher, with towns from 0.05 to 0.15.</source>
<extracomment>roughness</extracomment>
<translation>Nilai tsunami berasal dari Kotani dkk. (1998), dengan kawasan kota dari 0.04 sampai 0.08. Nilai storm-surge lebih kasar, dengan kawasan kota dari 0.05 sampai 0.15.</translation>
</message>
<message>
<source>A table with the columns code and n. It replaces the values of the codes it lists.</source>
<extracomment>roughness</extracomment>
<translation>Tabel dengan kolom code dan n. Tabel ini menggantikan nilai untuk kode yang tercantum di dalamnya.</translation>
</message>
<message>
<source>Manning's n. It is nodata where the land cover has no class.</source>
<extracomment>roughness</extracomment>
<translation>Koefisien Manning n. Nilainya nodata di tempat tutupan lahan tidak memiliki kelas.</translation>
</message>
<message>
<source>Mean of Manning's n</source>
<extracomment>roughness</extracomment>
<translation>Rata-rata koefisien Manning n</translation>
</message>
<message>
<source>Share that is rougher than 0.025</source>
<extracomment>roughness</extracomment>
<translation>Bagian yang lebih kasar dari 0.025</translation>
</message>
<message>
<source>Share that is smoother than 0.025</source>
<extracomment>roughness</extracomment>
<translation>Bagian yang lebih halus dari 0.025</translation>
</message>
<message>
<source>Roughness from land cover</source>
<extracomment>roughness</extracomment>
<translation>Kekasaran dari tutupan lahan</translation>
</message>
<message>
<source>Make a raster of Manning's n from land cover, for a 2D run.</source>
<extracomment>roughness</extracomment>
<translation>Membuat raster koefisien Manning n dari tutupan lahan, untuk simulasi 2D.</translation>
</message>
<message>
<source>Give the raster to Simulate in 2D or to Scenarios. Rougher ground shrinks the flood, so compare the result with a run that has the usual uniform 0.025. Do not use the values for towns with a DEM that already holds the buildings.</source>
<extracomment>roughness</extracomment>
<translation>Berikan raster ini ke Simulasi 2D atau Skenario. Permukaan yang lebih kasar memperkecil genangan, jadi bandingkan hasilnya dengan simulasi yang memakai nilai seragam yang lazim, yaitu 0.025. Jangan pakai nilai untuk kawasan kota dengan DEM yang sudah memuat bangunan.</translation>
</message>
<message>
<source>Manning, friction, land use, NLCD, C-CAP, WorldCover, CORINE</source>
<extracomment>roughness</extracomment>
<translation>Manning, gesekan, penggunaan lahan, NLCD, C-CAP, WorldCover, CORINE</translation>
</message>
<message>
<source>Earthquake or landslide</source>
<extracomment>simulate</extracomment>
<translation>Gempa atau longsoran</translation>
</message>
<message>
<source>Gauges</source>
<extracomment>simulate</extracomment>
<translation>Titik pengamatan</translation>
</message>
<message>
<source>Time between snapshots (s)</source>
<extracomment>simulate</extracomment>
<translation>Selang waktu antar-snapshot (s)</translation>
</message>
<message>
<source>Only show the plan</source>
<extracomment>simulate</extracomment>
<translation>Hanya tampilkan rencana</translation>
</message>
<message>
<source>Depth that counts as flooding (m)</source>
<extracomment>simulate</extracomment>
<translation>Kedalaman yang dianggap genangan (m)</translation>
</message>
<message>
<source>Speed of a strong current (m/s)</source>
<extracomment>simulate</extracomment>
<translation>Kecepatan arus kuat (m/s)</translation>
</message>
<message>
<source>Cell size of the outer grid (m)</source>
<extracomment>simulate</extracomment>
<translation>Ukuran sel grid terluar (m)</translation>
</message>
<message>
<source>Raster of Manning's n</source>
<extracomment>simulate</extracomment>
<translation>Raster koefisien Manning n</translation>
</message>
<message>
<source>Extent of the outer grid</source>
<extracomment>simulate</extracomment>
<translation>Cakupan grid terluar</translation>
</message>
<message>
<source>Wave at the boundary</source>
<extracomment>simulate</extracomment>
<translation>Gelombang di batas</translation>
</message>
<message>
<source>Side of that wave</source>
<extracomment>simulate</extracomment>
<translation>Sisi masuk gelombang tersebut</translation>
</message>
<message>
<source>Other boundaries</source>
<extracomment>simulate</extracomment>
<translation>Batas lainnya</translation>
</message>
<message>
<source>Time between gauge samples (s)</source>
<extracomment>simulate</extracomment>
<translation>Selang waktu sampel di titik pengamatan (s)</translation>
</message>
<message>
<source>Threshold of arrival (m)</source>
<extracomment>simulate</extracomment>
<translation>Ambang kedatangan (m)</translation>
</message>
<message>
<source>Depth of the linear equations (m)</source>
<extracomment>simulate</extracomment>
<translation>Kedalaman untuk persamaan linear (m)</translation>
</message>
<message>
<source>Elastic Earth</source>
<extracomment>simulate</extracomment>
<translation>Bumi elastis</translation>
</message>
<message>
<source>Rupture in time</source>
<extracomment>simulate</extracomment>
<translation>Keruntuhan seiring waktu</translation>
</message>
<message>
<source>Dispersion</source>
<extracomment>simulate</extracomment>
<translation>Dispersi</translation>
</message>
<message>
<source>Walls and levees</source>
<extracomment>simulate</extracomment>
<translation>Tembok dan tanggul</translation>
</message>
<message>
<source>Field of the crest</source>
<extracomment>simulate</extracomment>
<translation>Kolom elevasi puncak</translation>
</message>
<message>
<source>Walls fail when overtopped</source>
<extracomment>simulate</extracomment>
<translation>Tembok runtuh saat terlimpas</translation>
</message>
<message>
<source>Overflow at which walls fail (m)</source>
<extracomment>simulate</extracomment>
<translation>Tinggi limpasan saat tembok runtuh (m)</translation>
</message>
<message>
<source>Second-order advection</source>
<extracomment>simulate</extracomment>
<translation>Adveksi orde dua</translation>
</message>
<message>
<source>Subgrid ground</source>
<extracomment>simulate</extracomment>
<translation>Topografi subgrid</translation>
</message>
<message>
<source>The time to simulate after the earthquake or the landslide. An hour is 3600.</source>
<extracomment>simulate</extracomment>
<translation>Lama waktu yang disimulasikan setelah gempa atau longsoran. Satu jam adalah 3600.</translation>
</message>
<message>
<source>A fault table, a grid of vertical displacement, a fault file of the USGS (.param), SRCMOD (.fsp), UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw, or the output of the tool Submarine landslide. In QGIS you can drag a layer here from the Layers panel.</source>
<extracomment>simulate</extracomment>
<translation>Tabel sesar, grid pergeseran vertikal, file sesar USGS (.param), SRCMOD (.fsp), UCSB, COMCOT, PCOMCOT, easyWave, atau GeoClaw, atau keluaran alat Longsoran bawah laut. Di QGIS, Anda dapat menyeret layer dari panel Layer ke sini.</translation>
</message>
<message>
<source>Points at which the water level is recorded. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>simulate</extracomment>
<translation>Titik tempat muka air direkam. Berikan layer, atau tabel dengan kolom name, lon, dan lat.</translation>
</message>
<message>
<source>The friction of the sea bed and the land. For friction that varies from place to place, give --manning-raster.</source>
<extracomment>simulate</extracomment>
<translation>Gesekan dasar laut dan daratan. Untuk gesekan yang berbeda menurut tempat, berikan --manning-raster.</translation>
</message>
<message>
<source>The cell size of the finest grid. By default it is that of the finest DEM, or 4 times that with --subgrid.</source>
<extracomment>simulate</extracomment>
<translation>Ukuran sel grid terhalus. Secara default dipakai ukuran sel DEM terhalus, atau 4 kali ukuran itu dengan --subgrid.</translation>
</message>
<message>
<source>Snapshots load as a mesh layer, which the Temporal Controller animates. By default none are kept.</source>
<extracomment>simulate</extracomment>
<translation>Snapshot dimuat sebagai layer mesh, yang dianimasikan oleh Temporal Controller. Secara default tidak ada yang disimpan.</translation>
</message>
<message>
<source>State the grids, the memory and the expected time, and then stop.</source>
<extracomment>simulate</extracomment>
<translation>Menampilkan grid, memori, dan perkiraan waktu, lalu berhenti.</translation>
</message>
<message>
<source>The time of flooding is when land first has this depth. Only a 2D run has times.</source>
<extracomment>simulate</extracomment>
<translation>Waktu mulai tergenang adalah saat genangan di daratan pertama kali mencapai kedalaman ini. Hanya simulasi 2D yang menghasilkan waktu.</translation>
</message>
<message>
<source>One map shows for how long the current is faster than this. 1.5 m/s is 3 knots.</source>
<extracomment>simulate</extracomment>
<translation>Salah satu peta menunjukkan berapa lama arus melebihi kecepatan ini. 1.5 m/s sama dengan 3 knot.</translation>
</message>
<message>
<source>The cell size of the outermost 2D grid. By default it is that of the coarsest DEM, or half the ocean's depth if that is more.</source>
<extracomment>simulate</extracomment>
<translation>Ukuran sel grid 2D terluar. Secara default dipakai ukuran sel DEM terkasar, atau setengah kedalaman samudra jika itu lebih besar.</translation>
</message>
<message>
<source>Friction that varies from place to place, for a 2D run. The number in --manning fills its gaps.</source>
<extracomment>simulate</extracomment>
<translation>Gesekan yang berbeda menurut tempat, untuk simulasi 2D. Bagian yang kosong diisi dengan angka pada --manning.</translation>
</message>
<message>
<source>By default the outer grid covers as much of the DEMs as the wave can reach.</source>
<extracomment>simulate</extracomment>
<translation>Secara default grid terluar mencakup bagian DEM yang dapat dicapai gelombang.</translation>
</message>
<message>
<source>A table of time (s) and level (m). This wave enters along one side of the outer grid, as in a laboratory tank.</source>
<extracomment>simulate</extracomment>
<translation>Tabel waktu (s) dan muka air (m). Gelombang ini masuk di sepanjang satu sisi grid terluar, seperti pada kolam laboratorium.</translation>
</message>
<message>
<source>west</source>
<extracomment>simulate</extracomment>
<translation>barat</translation>
</message>
<message>
<source>east</source>
<extracomment>simulate</extracomment>
<translation>timur</translation>
</message>
<message>
<source>north</source>
<extracomment>simulate</extracomment>
<translation>utara</translation>
</message>
<message>
<source>south</source>
<extracomment>simulate</extracomment>
<translation>selatan</translation>
</message>
<message>
<source>By default the wave enters along the deepest side.</source>
<extracomment>simulate</extracomment>
<translation>Secara default gelombang masuk dari sisi terdalam.</translation>
</message>
<message>
<source>open</source>
<extracomment>simulate</extracomment>
<translation>terbuka</translation>
</message>
<message>
<source>wall</source>
<extracomment>simulate</extracomment>
<translation>dinding</translation>
</message>
<message>
<source>Waves leave through an open boundary, and a wall reflects them. By default all are open, except the two along which a boundary wave travels.</source>
<extracomment>simulate</extracomment>
<translation>Gelombang keluar melalui batas terbuka, sedangkan dinding memantulkannya. Secara default semua batas terbuka, kecuali dua batas yang sejajar dengan arah jalar gelombang dari batas.</translation>
</message>
<message>
<source>By default it is 10 s or less.</source>
<extracomment>simulate</extracomment>
<translation>Secara default nilainya 10 s atau kurang.</translation>
</message>
<message>
<source>The wave has arrived when the level changes by this much. By default it is 0.02 m or less. Where the ground has moved, the default is as large as that movement, up to 1 m.</source>
<extracomment>simulate</extracomment>
<translation>Gelombang dianggap tiba saat muka air berubah sebesar ini. Secara default nilainya 0.02 m atau kurang. Di tempat permukaan tanah bergeser, nilai default sama dengan pergeseran itu, paling besar 1 m.</translation>
</message>
<message>
<source>Deeper water follows the linear equations without friction, until a wave there exceeds a thirtieth of the depth.</source>
<extracomment>simulate</extracomment>
<translation>Perairan yang lebih dalam mengikuti persamaan linear tanpa gesekan, sampai gelombang di sana melebihi satu per tiga puluh kedalamannya.</translation>
</message>
<message>
<source>Let the sea floor sink under the wave's weight, and the water compress. The crests of a distant tsunami then come about 1 % of their travel time later. A small trough runs ahead of them, so the map of arrival may become earlier.</source>
<extracomment>simulate</extracomment>
<translation>Dasar laut dibiarkan turun oleh berat gelombang, dan air dibiarkan termampatkan. Puncak tsunami jauh lalu tiba lebih lambat sekitar 1 % dari waktu tempuhnya. Lembah kecil mendahuluinya, sehingga waktu pada peta waktu tiba dapat menjadi lebih awal.</translation>
</message>
<message>
<source>Move each subfault at the start time and over the rise time that the fault file states. By default the whole fault slips at once. It matters for a long or slow rupture.</source>
<extracomment>simulate</extracomment>
<translation>Gerakkan tiap subsesar pada waktu mulai dan selama waktu naik (rise time) yang tercantum dalam file sesar. Secara default seluruh sesar bergeser seketika. Ini penting untuk keruntuhan yang panjang atau lambat.</translation>
</message>
<message>
<source>Let short waves travel slower than long ones, and break. It matters for landslides, small earthquakes and undular bores. It turns on Kajiura's filter. A run takes several times as long, and more where the cells are much smaller than the depth.</source>
<extracomment>simulate</extracomment>
<translation>Gelombang pendek dibiarkan menjalar lebih lambat daripada gelombang panjang, dan pecah. Ini penting untuk longsoran, gempa kecil, dan undular bore. Filter Kajiura ikut diaktifkan. Simulasi menjadi beberapa kali lebih lama, dan lebih lama lagi jika sel jauh lebih kecil daripada kedalaman.</translation>
</message>
<message>
<source>Lines along their crests, with the elevation of each crest in the DEM's datum in a field crest_m. They act as weirs on cells of any size, and move with the ground.</source>
<extracomment>simulate</extracomment>
<translation>Garis di sepanjang puncaknya, dengan elevasi tiap puncak menurut datum DEM dalam kolom crest_m. Tembok berlaku sebagai pelimpah pada sel berukuran apa pun, dan bergerak bersama tanah.</translation>
</message>
<message>
<source>The field of the walls that has the crest's elevation, if it is not crest_m. It is in metres, unless its name states a unit, as crest_ft does.</source>
<extracomment>simulate</extracomment>
<translation>Kolom pada data tembok yang memuat elevasi puncak, jika bukan crest_m. Satuannya meter, kecuali jika namanya menyebut satuan, seperti crest_ft.</translation>
</message>
<message>
<source>A wall is gone from the place and the time at which water first comes over it. By default all walls hold.</source>
<extracomment>simulate</extracomment>
<translation>Tembok hilang di tempat dan sejak saat air pertama kali melimpasinya. Secara default semua tembok bertahan.</translation>
</message>
<message>
<source>With --walls-fail, a wall holds until the water is this deep over its crest. By default it is 0.</source>
<extracomment>simulate</extracomment>
<translation>Dengan --walls-fail, tembok bertahan sampai air di atas puncaknya mencapai kedalaman ini. Secara default nilainya 0.</translation>
</message>
<message>
<source>Keep eddies and jets alive for longer. Use it for currents in a harbour, beside a run without it: on very fine cells it can make eddies too strong. It changes water levels little, and a run takes about twice as long. It is only for the 2D model.</source>
<extracomment>simulate</extracomment>
<translation>Pertahankan pusaran dan arus jet lebih lama. Pakailah untuk arus di pelabuhan, di samping simulasi tanpa opsi ini: pada sel yang sangat halus, pusaran dapat menjadi terlalu kuat. Muka air hanya sedikit berubah, dan simulasi menjadi sekitar dua kali lebih lama. Opsi ini hanya untuk model 2D.</translation>
</message>
<message>
<source>Compute on cells coarser than the DEM, which keep its volumes, dikes and gaps. The maps have the DEM's own cells. By default the cells are 4 times as wide, and the solver is about 30 times as quick. Currents are smoothed, so leave it off to study them.</source>
<extracomment>simulate</extracomment>
<translation>Menghitung pada sel yang lebih kasar daripada DEM, dengan tetap mempertahankan volume, tanggul, dan celahnya. Peta memakai sel asli DEM. Secara default lebar sel menjadi 4 kali lipat, dan solver sekitar 30 kali lebih cepat. Arus menjadi lebih mulus, jadi jangan aktifkan opsi ini untuk mengkaji arus.</translation>
</message>
<message>
<source>Results of an earlier run in it are replaced. Your own files are not.</source>
<extracomment>simulate</extracomment>
<translation>Hasil proses sebelumnya di folder ini akan diganti. File Anda sendiri tidak diganti.</translation>
</message>
<message>
<source>Depth on land</source>
<extracomment>simulate</extracomment>
<translation>Kedalaman di darat</translation>
</message>
<message>
<source>Zeta</source>
<extracomment>simulate</extracomment>
<translation>Zeta</translation>
</message>
<message>
<source>Eta</source>
<extracomment>simulate</extracomment>
<translation>Eta</translation>
</message>
<message>
<source>Speed</source>
<extracomment>simulate</extracomment>
<translation>Kecepatan</translation>
</message>
<message>
<source>Momentum flux</source>
<extracomment>simulate</extracomment>
<translation>Fluks momentum</translation>
</message>
<message>
<source>Arrival time</source>
<extracomment>simulate</extracomment>
<translation>Waktu tiba</translation>
</message>
<message>
<source>Time of flooding</source>
<extracomment>simulate</extracomment>
<translation>Waktu mulai tergenang</translation>
</message>
<message>
<source>Time of the peak</source>
<extracomment>simulate</extracomment>
<translation>Waktu puncak</translation>
</message>
<message>
<source>Drawdown</source>
<extracomment>simulate</extracomment>
<translation>Penurunan muka air</translation>
</message>
<message>
<source>Direction of the strongest current</source>
<extracomment>simulate</extracomment>
<translation>Arah arus terkuat</translation>
</message>
<message>
<source>Duration of strong currents</source>
<extracomment>simulate</extracomment>
<translation>Durasi arus kuat</translation>
</message>
<message>
<source>Time series at the gauges</source>
<extracomment>simulate</extracomment>
<translation>Deret waktu di titik pengamatan</translation>
</message>
<message>
<source>Plot of the gauges</source>
<extracomment>simulate</extracomment>
<translation>Grafik titik pengamatan</translation>
</message>
<message>
<source>Snapshots</source>
<extracomment>simulate</extracomment>
<translation>Snapshot</translation>
</message>
<message>
<source>Flooded land above the tide (km2)</source>
<extracomment>simulate</extracomment>
<translation>Daratan tergenang di atas muka pasut (km2)</translation>
</message>
<message>
<source>Expected time (s)</source>
<extracomment>simulate</extracomment>
<translation>Perkiraan waktu (s)</translation>
</message>
<message>
<source>Expected memory (MB)</source>
<extracomment>simulate</extracomment>
<translation>Perkiraan memori (MB)</translation>
</message>
<message>
<source>Simulate in 2D</source>
<extracomment>simulate</extracomment>
<translation>Simulasi 2D</translation>
</message>
<message>
<source>Simulate a tsunami from its source to the flood, by the 2D shallow-water equations.</source>
<extracomment>simulate</extracomment>
<translation>Menyimulasikan tsunami dari sumber sampai genangan, dengan persamaan air dangkal 2D.</translation>
</message>
<message>
<source>Give DEMs from the whole ocean down to the town. Nested grids are made from them. Before the run starts, the log states their size, the memory and the expected time.</source>
<extracomment>simulate</extracomment>
<translation>Berikan DEM mulai dari seluruh samudra sampai skala kota. Grid bersarang dibuat dari DEM tersebut. Sebelum simulasi dimulai, log menampilkan ukuran grid, memori, dan perkiraan waktu.</translation>
</message>
<message>
<source>The maps show the depth on land, zeta (flow depth on land, surface elevation at sea), eta (surface elevation), speed and momentum flux. They also show the times of arrival, of flooding and of the peak, the drawdown, and the direction and duration of strong currents.</source>
<extracomment>simulate</extracomment>
<translation>Peta menunjukkan kedalaman di darat, zeta (kedalaman aliran di darat, elevasi muka air di laut), eta (elevasi muka air), kecepatan, dan fluks momentum. Peta juga menunjukkan waktu tiba, waktu mulai tergenang, waktu puncak, penurunan muka air, serta arah dan durasi arus kuat.</translation>
</message>
<message>
<source>For short waves, turn on dispersion. A landslide does that by itself. The tide stands still.</source>
<extracomment>simulate</extracomment>
<translation>Untuk gelombang pendek, aktifkan dispersi. Pada longsoran, dispersi aktif dengan sendirinya. Muka pasut dianggap tetap.</translation>
</message>
<message>
<source>propagation, shallow water, nested grids, currents, arrival time, drawdown, harbour</source>
<extracomment>simulate</extracomment>
<translation>penjalaran, air dangkal, grid bersarang, arus, waktu tiba, penurunan muka air, pelabuhan</translation>
</message>
<message>
<source>Synthetic tsunamis</source>
<extracomment>envelope_calibration</extracomment>
<translation>Tsunami sintetis</translation>
</message>
<message>
<source>The number in each of three frequency bands.</source>
<extracomment>envelope_calibration</extracomment>
<translation>Jumlahnya pada masing-masing dari tiga pita frekuensi.</translation>
</message>
<message>
<source>Calibration of the later-wave forecast</source>
<extracomment>envelope_calibration</extracomment>
<translation>Kalibrasi prakiraan gelombang susulan</translation>
</message>
<message>
<source>Tides</source>
<extracomment>envelope_calibration</extracomment>
<translation>Pasang surut</translation>
</message>
<message>
<source>Repeat the Monte Carlo experiment behind the forecast of later waves.</source>
<extracomment>envelope_calibration</extracomment>
<translation>Mengulang eksperimen Monte Carlo yang mendasari prakiraan gelombang susulan.</translation>
</message>
<message>
<source>It shows where the envelope's coefficient of 3.0 comes from. The report sets the results beside Tables II and III of Mofjeld et al. (2000).</source>
<extracomment>envelope_calibration</extracomment>
<translation>Alat ini menunjukkan asal koefisien selubung sebesar 3.0. Laporan menyandingkan hasilnya dengan Tabel II dan III dari Mofjeld dkk. (2000).</translation>
</message>
<message>
<source>Monte Carlo, wavelet, forecast</source>
<extracomment>envelope_calibration</extracomment>
<translation>Monte Carlo, wavelet, prakiraan</translation>
</message>
<message>
<source>Sea-level record</source>
<extracomment>later_waves</extracomment>
<translation>Rekaman muka laut</translation>
</message>
<message>
<source>It must start at least 3 hours before the tsunami arrives (the onset), and a day is better. Without constituents or predictions of the tide, it needs 3 days.</source>
<extracomment>later_waves</extracomment>
<translation>Rekaman harus dimulai paling sedikit 3 jam sebelum tsunami tiba (awal tsunami), dan lebih baik sehari sebelumnya. Tanpa komponen harmonik atau prediksi pasut, diperlukan 3 hari.</translation>
</message>
<message>
<source>Harmonic constituents</source>
<extracomment>later_waves</extracomment>
<translation>Komponen harmonik</translation>
</message>
<message>
<source>Threshold of the onset (m)</source>
<extracomment>later_waves</extracomment>
<translation>Ambang awal tsunami (m)</translation>
</message>
<message>
<source>Storm surge (m)</source>
<extracomment>later_waves</extracomment>
<translation>Gelombang badai (m)</translation>
</message>
<message>
<source>Swell (m)</source>
<extracomment>later_waves</extracomment>
<translation>Alun (m)</translation>
</message>
<message>
<source>Safe level (m)</source>
<extracomment>later_waves</extracomment>
<translation>Muka air aman (m)</translation>
</message>
<message>
<source>Length of the forecast (hours)</source>
<extracomment>later_waves</extracomment>
<translation>Lama prakiraan (jam)</translation>
</message>
<message>
<source>Length of the measurement (hours)</source>
<extracomment>later_waves</extracomment>
<translation>Lama pengukuran (jam)</translation>
</message>
<message>
<source>Forecast</source>
<extracomment>later_waves</extracomment>
<translation>Prakiraan</translation>
</message>
<message>
<source>Those of the gauge. Without them the file's own predictions are used, or else the record before the onset is analysed.</source>
<extracomment>later_waves</extracomment>
<translation>Komponen harmonik stasiun tersebut. Jika tidak ada, dipakai prediksi dalam file itu sendiri, atau rekaman sebelum awal tsunami dianalisis.</translation>
</message>
<message>
<source>The tsunami starts when the level departs this far from the background, which is the predicted tide plus the past day's surge.</source>
<extracomment>later_waves</extracomment>
<translation>Tsunami dimulai saat muka air menyimpang sejauh ini dari muka air latar, yaitu pasut prediksi ditambah gelombang badai sehari terakhir.</translation>
</message>
<message>
<source>The surge that is forecast beyond that of the past day. It is added to the background.</source>
<extracomment>later_waves</extracomment>
<translation>Gelombang badai yang diprakirakan melebihi nilai sehari terakhir. Nilai ini ditambahkan ke muka air latar.</translation>
</message>
<message>
<source>An allowance for swell and wind waves. It widens both envelopes.</source>
<extracomment>later_waves</extracomment>
<translation>Kelonggaran untuk alun dan gelombang angin. Nilai ini melebarkan kedua selubung.</translation>
</message>
<message>
<source>The tool reports the time after which the upper envelope stays under this level. Give it in the record's datum.</source>
<extracomment>later_waves</extracomment>
<translation>Alat ini melaporkan sejak kapan selubung atas tetap di bawah muka air ini. Berikan dalam datum rekaman.</translation>
</message>
<message>
<source>It is counted from the start of the forecast.</source>
<extracomment>later_waves</extracomment>
<translation>Dihitung sejak awal prakiraan.</translation>
</message>
<message>
<source>The waves are measured for this long, from 2 hours after the onset. A longer time gives a later but better forecast.</source>
<extracomment>later_waves</extracomment>
<translation>Gelombang diukur selama waktu ini, mulai 2 jam setelah awal tsunami. Waktu yang lebih lama memberikan prakiraan yang lebih lambat tetapi lebih baik.</translation>
</message>
<message>
<source>A table of time, background_m, upper_m and lower_m, in the record's datum.</source>
<extracomment>later_waves</extracomment>
<translation>Tabel berisi time, background_m, upper_m, dan lower_m, dalam datum rekaman.</translation>
</message>
<message>
<source>Onset of the tsunami</source>
<extracomment>later_waves</extracomment>
<translation>Awal tsunami</translation>
</message>
<message>
<source>Standard deviation of the waves (m)</source>
<extracomment>later_waves</extracomment>
<translation>Simpangan baku gelombang (m)</translation>
</message>
<message>
<source>Highest level (m)</source>
<extracomment>later_waves</extracomment>
<translation>Muka air tertinggi (m)</translation>
</message>
<message>
<source>Under the safe level after</source>
<extracomment>later_waves</extracomment>
<translation>Di bawah muka air aman setelah</translation>
</message>
<message>
<source>Later waves</source>
<extracomment>later_waves</extracomment>
<translation>Gelombang susulan</translation>
</message>
<message>
<source>Forecast the highest and lowest levels of a tsunami's later waves at a tide gauge.</source>
<extracomment>later_waves</extracomment>
<translation>Memprakirakan muka air tertinggi dan terendah dari gelombang susulan tsunami di stasiun pasut.</translation>
</message>
<message>
<source>The forecast starts 4 hours after the onset. Before then, the tool says how long to wait.</source>
<extracomment>later_waves</extracomment>
<translation>Prakiraan dimulai 4 jam setelah awal tsunami. Sebelum itu, alat ini memberi tahu berapa lama Anda harus menunggu.</translation>
</message>
<message>
<source>It holds near that gauge, for a distant tsunami in the Pacific. It says nothing of the first waves, of currents, or of a local tsunami. Single waves exceeded it by up to 0.5 m in the cases of Mofjeld et al. (2000), so it is not an all-clear by itself.</source>
<extracomment>later_waves</extracomment>
<translation>Prakiraan ini berlaku di dekat stasiun tersebut, untuk tsunami jauh di Pasifik. Prakiraan ini tidak mencakup gelombang-gelombang pertama, arus, atau tsunami lokal. Dalam kasus Mofjeld dkk. (2000), gelombang tertentu melampauinya hingga 0.5 m, sehingga prakiraan ini saja tidak cukup untuk menyatakan keadaan aman.</translation>
</message>
<message>
<source>forecast, warning, tide gauge, all clear</source>
<extracomment>later_waves</extracomment>
<translation>prakiraan, peringatan, stasiun pasut, pengakhiran peringatan</translation>
</message>
<message>
<source>Sea levels for at least two weeks, and if possible a year. Hourly values are best, and they may be up to 3 hours apart.</source>
<extracomment>tide_analysis</extracomment>
<translation>Data muka laut selama paling sedikit dua minggu, dan jika mungkin setahun. Data per jam paling baik, dan selangnya boleh sampai 3 jam.</translation>
</message>
<message>
<source>CSV files (*.csv);;JSON files (*.json)</source>
<extracomment>tide_analysis</extracomment>
<translation>File CSV (*.csv);;File JSON (*.json)</translation>
</message>
<message>
<source>The amplitude, Greenwich phase and speed of each constituent, in NOAA's conventions. Any tool that asks for a tide accepts this file.</source>
<extracomment>tide_analysis</extracomment>
<translation>Amplitudo, fase Greenwich, dan kecepatan sudut tiap komponen, menurut konvensi NOAA. Setiap alat yang meminta data pasut menerima file ini.</translation>
</message>
<message>
<source>MLLW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MLLW (m)</translation>
</message>
<message>
<source>MLW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MLW (m)</translation>
</message>
<message>
<source>MSL (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MSL (m)</translation>
</message>
<message>
<source>MHW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MHW (m)</translation>
</message>
<message>
<source>MHHW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MHHW (m)</translation>
</message>
<message>
<source>Tide analysis</source>
<extracomment>tide_analysis</extracomment>
<translation>Analisis pasut</translation>
</message>
<message>
<source>Find the harmonic constituents and the tidal datums of a sea-level record.</source>
<extracomment>tide_analysis</extracomment>
<translation>Menentukan komponen harmonik dan datum pasut dari rekaman muka laut.</translation>
</message>
<message>
<source>The record may have gaps. It is fitted with those of NOAA's 37 constituents that its length can separate.</source>
<extracomment>tide_analysis</extracomment>
<translation>Rekaman boleh memiliki data kosong. Dari 37 komponen NOAA, yang dicocokkan adalah komponen yang dapat dipisahkan dengan panjang rekaman itu.</translation>
</message>
<message>
<source>harmonic, constituents, datums, tide gauge</source>
<extracomment>tide_analysis</extracomment>
<translation>harmonik, komponen, konstanta, datum, stasiun pasut</translation>
</message>
<message>
<source>Tide</source>
<extracomment>tide_exceedance</extracomment>
<translation>Pasut</translation>
</message>
<message>
<source>A sea-level record of two weeks or more, or harmonic constituents.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Rekaman muka laut selama dua minggu atau lebih, atau komponen harmonik.</translation>
</message>
<message>
<source>Tide method</source>
<extracomment>tide_exceedance</extracomment>
<translation>Metode pasut</translation>
</message>
<message>
<source>Window of the dt method (hours)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Jendela waktu metode dt (jam)</translation>
</message>
<message>
<source>Wave pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation>Pola gelombang</translation>
</message>
<message>
<source>Amplitude (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Amplitudo (m)</translation>
</message>
<message>
<source>Sea-level rise (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Kenaikan muka laut (m)</translation>
</message>
<message>
<source>Gaussian coefficients</source>
<extracomment>tide_exceedance</extracomment>
<translation>Koefisien Gauss</translation>
</message>
<message>
<source>Sigma0 (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Sigma0 (m)</translation>
</message>
<message>
<source>First day to predict</source>
<extracomment>tide_exceedance</extracomment>
<translation>Hari pertama prediksi</translation>
</message>
<message>
<source>Exceedance table</source>
<extracomment>tide_exceedance</extracomment>
<translation>Tabel probabilitas terlampaui</translation>
</message>
<message>
<source>dt</source>
<extracomment>tide_exceedance</extracomment>
<translation>dt</translation>
</message>
<message>
<source>pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation>pattern</translation>
</message>
<message>
<source>gaussian</source>
<extracomment>tide_exceedance</extracomment>
<translation>gaussian</translation>
</message>
<message>
<source>dt takes the highest tide within a window of time. pattern slides the tsunami's own waves along the tide, and is the best if you have a time series. gaussian assumes a wave train that decays over days.</source>
<extracomment>tide_exceedance</extracomment>
<translation>dt mengambil pasut tertinggi dalam suatu jendela waktu. pattern menggeser gelombang tsunami itu sendiri di sepanjang kurva pasut, dan paling baik jika Anda memiliki deret waktu. gaussian mengasumsikan rangkaian gelombang yang meluruh selama beberapa hari.</translation>
</message>
<message>
<source>How long the largest waves keep arriving. Give 0 for a single short wave.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Lama gelombang-gelombang terbesar terus berdatangan. Isi 0 untuk satu gelombang pendek.</translation>
</message>
<message>
<source>The tsunami near the shore, without the tide. It gives the pattern and the amplitude.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Tsunami di dekat pantai, tanpa pasut. Deret ini memberikan pola dan amplitudonya.</translation>
</message>
<message>
<source>A table with one row for each wave: its start and end in minutes (start_min, end_min), and how far its crest is below the highest crest (drop_m). Give it instead of a time series.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Tabel dengan satu baris untuk tiap gelombang: awal dan akhirnya dalam menit (start_min, end_min), dan selisih puncaknya di bawah puncak tertinggi (drop_m). Berikan sebagai pengganti deret waktu.</translation>
</message>
<message>
<source>The highest crest at the shore, for the method gaussian.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Puncak tertinggi di pantai, untuk metode gaussian.</translation>
</message>
<message>
<source>It is added to every tide stage.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Nilai ini ditambahkan ke setiap level pasut.</translation>
</message>
<message>
<source>C, alpha, beta, C', alpha' and beta' of Mofjeld et al. (2007). By default they are fitted to the tide.</source>
<extracomment>tide_exceedance</extracomment>
<translation>C, alpha, beta, C', alpha', dan beta' dari Mofjeld dkk. (2007). Secara default nilainya dicocokkan dengan pasut.</translation>
</message>
<message>
<source>The standard deviation of the tide that goes with those coefficients.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Simpangan baku pasut yang sesuai dengan koefisien tersebut.</translation>
</message>
<message>
<source>Mean higher high water above mean sea level that goes with those coefficients.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Rata-rata air tinggi tertinggi (MHHW) di atas muka laut rata-rata, yang sesuai dengan koefisien tersebut.</translation>
</message>
<message>
<source>From constituents, one year is predicted from this date. By default four years are spread over the 18.6-year nodal cycle.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Dari komponen harmonik, pasut satu tahun diprediksi mulai tanggal ini. Secara default dipakai empat tahun yang tersebar pada siklus nodal 18.6 tahun.</translation>
</message>
<message>
<source>A table of stage_m (the level above mean sea level) and probability.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Tabel berisi stage_m (level di atas muka laut rata-rata) dan probability.</translation>
</message>
<message>
<source>Mean effective stage (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Rata-rata level pasut efektif (m)</translation>
</message>
<message>
<source>Its standard deviation (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Simpangan bakunya (m)</translation>
</message>
<message>
<source>Tide exceedance</source>
<extracomment>tide_exceedance</extracomment>
<translation>Probabilitas terlampaui pasut</translation>
</message>
<message>
<source>Tabulate the probability that a tsunami meets a tide above each level.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Membuat tabel probabilitas tsunami bertepatan dengan pasut di atas tiap level.</translation>
</message>
<message>
<source>A tsunami lasts for hours, so its largest waves often meet a higher tide than the average. Three methods allow for that, and the report compares them.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Tsunami berlangsung berjam-jam, sehingga gelombang terbesarnya sering bertepatan dengan pasut yang lebih tinggi dari rata-rata. Tiga metode memperhitungkan hal itu, dan laporan membandingkan ketiganya.</translation>
</message>
<message>
<source>probability, sea level, uncertainty, pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation>probabilitas, muka laut, ketidakpastian, pola, pattern</translation>
</message>
<message>
<source>NOAA's JSON or table, or a file from the tool Tide analysis. The phases must refer to Greenwich.</source>
<extracomment>tide_prediction</extracomment>
<translation>JSON atau tabel dari NOAA, atau file dari alat Analisis pasut. Fasenya harus mengacu ke Greenwich.</translation>
</message>
<message>
<source>Start (year-month-day)</source>
<extracomment>tide_prediction</extracomment>
<translation>Awal (tahun-bulan-tanggal)</translation>
</message>
<message>
<source>End (year-month-day)</source>
<extracomment>tide_prediction</extracomment>
<translation>Akhir (tahun-bulan-tanggal)</translation>
</message>
<message>
<source>Time step (s)</source>
<extracomment>tide_prediction</extracomment>
<translation>Langkah waktu (s)</translation>
</message>
<message>
<source>Unit of the amplitudes</source>
<extracomment>tide_prediction</extracomment>
<translation>Satuan amplitudo</translation>
</message>
<message>
<source>Time zone</source>
<extracomment>tide_prediction</extracomment>
<translation>Zona waktu</translation>
</message>
<message>
<source>Predicted tide</source>
<extracomment>tide_prediction</extracomment>
<translation>Pasut prediksi</translation>
</message>
<message>
<source>The first time, such as 2025-07-30 or 2025-07-30T06:00.</source>
<extracomment>tide_prediction</extracomment>
<translation>Waktu pertama, misalnya 2025-07-30 atau 2025-07-30T06:00.</translation>
</message>
<message>
<source>The last time, in the same form.</source>
<extracomment>tide_prediction</extracomment>
<translation>Waktu terakhir, dalam format yang sama.</translation>
</message>
<message>
<source>The time between two rows.</source>
<extracomment>tide_prediction</extracomment>
<translation>Selang waktu antara dua baris.</translation>
</message>
<message>
<source>Give it if the file does not state it.</source>
<extracomment>tide_prediction</extracomment>
<translation>Berikan jika file tidak menyebutkannya.</translation>
</message>
<message>
<source>The zone of the start and the end, if they state none. By default it is UTC.</source>
<extracomment>tide_prediction</extracomment>
<translation>Zona untuk waktu awal dan akhir, jika keduanya tidak menyebutkannya. Secara default dipakai UTC.</translation>
</message>
<message>
<source>A table of time (UTC) and level_m (above mean sea level).</source>
<extracomment>tide_prediction</extracomment>
<translation>Tabel berisi time (UTC) dan level_m (di atas muka laut rata-rata).</translation>
</message>
<message>
<source>Lowest level (m)</source>
<extracomment>tide_prediction</extracomment>
<translation>Muka air terendah (m)</translation>
</message>
<message>
<source>Tide prediction</source>
<extracomment>tide_prediction</extracomment>
<translation>Prediksi pasut</translation>
</message>
<message>
<source>Predict the tide from harmonic constituents, as NOAA does.</source>
<extracomment>tide_prediction</extracomment>
<translation>Memprediksi pasut dari komponen harmonik, seperti yang dilakukan NOAA.</translation>
</message>
<message>
<source>harmonic, constituents, sea level, NOAA</source>
<extracomment>tide_prediction</extracomment>
<translation>harmonik, komponen, konstanta, muka laut, NOAA</translation>
</message>
<message>
<source>Catalog type</source>
<extracomment>catalog_template</extracomment>
<translation>Jenis katalog</translation>
</message>
<message>
<source>waves</source>
<extracomment>catalog_template</extracomment>
<translation>waves</translation>
</message>
<message>
<source>faults</source>
<extracomment>catalog_template</extracomment>
<translation>faults</translation>
</message>
<message>
<source>unit-sources</source>
<extracomment>catalog_template</extracomment>
<translation>unit-sources</translation>
</message>
<message>
<source>rasters</source>
<extracomment>catalog_template</extracomment>
<translation>rasters</translation>
</message>
<message>
<source>The rows describe offshore waves, fault files, NOAA's unit sources, or rasters of finished floods. With faults, a fault table is also written for each row.</source>
<extracomment>catalog_template</extracomment>
<translation>Baris katalog menggambarkan gelombang lepas pantai (waves), file sesar (faults), sumber satuan NOAA (unit-sources), atau raster genangan yang sudah jadi (rasters). Dengan faults, tabel sesar juga ditulis untuk tiap baris.</translation>
</message>
<message>
<source>A new CSV file. An existing file is never replaced.</source>
<extracomment>catalog_template</extracomment>
<translation>File CSV baru. File yang sudah ada tidak pernah diganti.</translation>
</message>
<message>
<source>New catalog</source>
<extracomment>catalog_template</extracomment>
<translation>Katalog baru</translation>
</message>
<message>
<source>Hazard</source>
<extracomment>catalog_template</extracomment>
<translation>Bahaya</translation>
</message>
<message>
<source>Start a catalog of events from three example rows.</source>
<extracomment>catalog_template</extracomment>
<translation>Memulai katalog kejadian dari tiga baris contoh.</translation>
</message>
<message>
<source>All their numbers are invented. Replace them in the attribute table or a spreadsheet, and then run the tool Check catalog.</source>
<extracomment>catalog_template</extracomment>
<translation>Semua angkanya fiktif. Gantilah di tabel atribut atau lembar kerja, lalu jalankan alat Periksa katalog.</translation>
</message>
<message>
<source>An event has one return_period, in years. It may have several variants, called realizations. Each is a row, and their weights sum to 1.</source>
<extracomment>catalog_template</extracomment>
<translation>Satu kejadian memiliki satu return_period, dalam tahun. Kejadian dapat memiliki beberapa varian, yang disebut realisasi. Tiap realisasi adalah satu baris, dan jumlah bobotnya 1.</translation>
</message>
<message>
<source>template, start, table, events, sources</source>
<extracomment>catalog_template</extracomment>
<translation>templat, mulai, tabel, kejadian, sumber</translation>
</message>
<message>
<source>A table of events with their return periods. Each row is a tsunami that can happen. It is not a point on an exceedance curve.</source>
<extracomment>check_catalog</extracomment>
<translation>Tabel kejadian beserta periode ulangnya. Tiap baris adalah tsunami yang dapat terjadi, bukan titik pada kurva probabilitas terlampaui.</translation>
</message>
<message>
<source>Second catalog</source>
<extracomment>check_catalog</extracomment>
<translation>Katalog kedua</translation>
</message>
<message>
<source>Folder of the catalog's files</source>
<extracomment>check_catalog</extracomment>
<translation>Folder untuk file yang dirujuk katalog</translation>
</message>
<message>
<source>Logic tree of rates</source>
<extracomment>check_catalog</extracomment>
<translation>Pohon logika laju</translation>
</message>
<message>
<source>A catalog of more events, such as one from the tool Random slip. The shell and Python take several.</source>
<extracomment>check_catalog</extracomment>
<translation>Katalog berisi kejadian tambahan, misalnya dari alat Slip acak. Shell dan Python menerima beberapa katalog.</translation>
</message>
<message>
<source>File names in the catalog are relative to this folder. By default it is the catalog's own folder, or the project's for a memory layer.</source>
<extracomment>check_catalog</extracomment>
<translation>Nama file dalam katalog bersifat relatif terhadap folder ini. Secara default dipakai folder katalog itu sendiri, atau folder proyek untuk layer memori.</translation>
</message>
<message>
<source>With the DEMs, the tool also checks that each earthquake lies under their sea.</source>
<extracomment>check_catalog</extracomment>
<translation>Jika DEM diberikan, alat ini juga memeriksa bahwa tiap gempa terletak di bawah laut pada DEM itu.</translation>
</message>
<message>
<source>A table with the columns branch, weight, event and return_period. An event that a branch does not name keeps the catalog's rate.</source>
<extracomment>check_catalog</extracomment>
<translation>Tabel dengan kolom branch, weight, event, dan return_period. Kejadian yang tidak disebut oleh suatu cabang tetap memakai laju dari katalog.</translation>
</message>
<message>
<source>A page that shows each row as it was understood: its return period, weight, magnitude, uplift and subsidence.</source>
<extracomment>check_catalog</extracomment>
<translation>Halaman yang menunjukkan hasil pembacaan tiap baris: periode ulang, bobot, magnitudo, pengangkatan, dan penurunannya.</translation>
</message>
<message>
<source>Events</source>
<extracomment>check_catalog</extracomment>
<translation>Kejadian</translation>
</message>
<message>
<source>Realizations</source>
<extracomment>check_catalog</extracomment>
<translation>Realisasi</translation>
</message>
<message>
<source>Mean time between events (years)</source>
<extracomment>check_catalog</extracomment>
<translation>Selang waktu rata-rata antarkejadian (tahun)</translation>
</message>
<message>
<source>Check catalog</source>
<extracomment>check_catalog</extracomment>
<translation>Periksa katalog</translation>
</message>
<message>
<source>Read a catalog and its files, and list what is wrong before a long run.</source>
<extracomment>check_catalog</extracomment>
<translation>Membaca katalog beserta file-filenya, dan mencantumkan kesalahannya sebelum proses yang panjang dijalankan.</translation>
</message>
<message>
<source>The tool cannot tell whether the rates and the sources are right for your coast.</source>
<extracomment>check_catalog</extracomment>
<translation>Alat ini tidak dapat menilai apakah laju dan sumbernya tepat untuk pantai Anda.</translation>
</message>
<message>
<source>validate, verify, table, events, magnitude</source>
<extracomment>check_catalog</extracomment>
<translation>validasi, verifikasi, tabel, kejadian, magnitudo</translation>
</message>
<message>
<source>A table with the columns event, return_period (years) and raster, such as the one from the tool Scenarios.</source>
<extracomment>deaggregate</extracomment>
<translation>Tabel dengan kolom event, return_period (tahun), dan raster, misalnya tabel dari alat Skenario.</translation>
</message>
<message>
<source>Quantity</source>
<extracomment>deaggregate</extracomment>
<translation>Besaran</translation>
</message>
<message>
<source>For tides beyond the computed ones</source>
<extracomment>deaggregate</extracomment>
<translation>Untuk pasang surut di luar yang dihitung</translation>
</message>
<message>
<source>At the edge of the flood</source>
<extracomment>deaggregate</extracomment>
<translation>Di tepi genangan</translation>
</message>
<message>
<source>Combine events by</source>
<extracomment>deaggregate</extracomment>
<translation>Gabungkan kejadian menurut</translation>
</message>
<message>
<source>Nodata is dry land</source>
<extracomment>deaggregate</extracomment>
<translation>Nodata adalah daratan kering</translation>
</message>
<message>
<source>Levels (m, m/s or m3/s2)</source>
<extracomment>deaggregate</extracomment>
<translation>Level (m, m/s, atau m3/s2)</translation>
</message>
<message>
<source>Share among</source>
<extracomment>deaggregate</extracomment>
<translation>Bagi kontribusi menurut</translation>
</message>
<message>
<source>Shares of the hazard</source>
<extracomment>deaggregate</extracomment>
<translation>Kontribusi terhadap bahaya</translation>
</message>
<message>
<source>Dominant group</source>
<extracomment>deaggregate</extracomment>
<translation>Kelompok dominan</translation>
</message>
<message>
<source>Probability from each group</source>
<extracomment>deaggregate</extracomment>
<translation>Probabilitas dari tiap kelompok</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. Without it, each scenario is taken at its stage nearest to mean sea level.</source>
<extracomment>deaggregate</extracomment>
<translation>Rekaman muka laut atau komponen harmonik. Jika tidak ada, tiap skenario diambil pada level pasutnya yang terdekat dengan muka laut rata-rata.</translation>
</message>
<message>
<source>dt takes the highest tide within some hours. pattern uses the tsunami's time series. gaussian assumes waves that decay over days. By default the catalog's columns decide: window_hours gives dt, gauge gives pattern, and amplitude gives gaussian. Otherwise dt is used.</source>
<extracomment>deaggregate</extracomment>
<translation>dt mengambil pasut tertinggi dalam beberapa jam. pattern memakai deret waktu tsunami. gaussian mengasumsikan gelombang yang meluruh selama beberapa hari. Secara default kolom katalog yang menentukan: window_hours berarti dt, gauge berarti pattern, dan amplitude berarti gaussian. Selain itu dipakai dt.</translation>
</message>
<message>
<source>How long the largest waves keep arriving, for rows that do not say. By default it is measured on the row's gauge, or else it is 1 hour.</source>
<extracomment>deaggregate</extracomment>
<translation>Lama gelombang-gelombang terbesar terus berdatangan, untuk baris yang tidak menyebutkannya. Secara default nilainya diukur pada titik pengamatan baris itu, atau 1 jam jika tidak ada.</translation>
</message>
<message>
<source>The total rise above today's mean sea level. Leave it empty to use the value that you gave to the tool Scenarios. It is counted only once.</source>
<extracomment>deaggregate</extracomment>
<translation>Total kenaikan di atas muka laut rata-rata saat ini. Kosongkan untuk memakai nilai yang Anda berikan ke alat Skenario. Kenaikan ini hanya dihitung sekali.</translation>
</message>
<message>
<source>zeta</source>
<extracomment>deaggregate</extracomment>
<translation>zeta</translation>
</message>
<message>
<source>eta</source>
<extracomment>deaggregate</extracomment>
<translation>eta</translation>
</message>
<message>
<source>speed</source>
<extracomment>deaggregate</extracomment>
<translation>speed</translation>
</message>
<message>
<source>momentum_flux</source>
<extracomment>deaggregate</extracomment>
<translation>momentum_flux</translation>
</message>
<message>
<source>zeta is flow depth on land and surface elevation at sea. eta is surface elevation everywhere. speed and momentum_flux need scenarios that were computed in 2D.</source>
<extracomment>deaggregate</extracomment>
<translation>zeta adalah kedalaman aliran di darat dan elevasi muka air di laut. eta adalah elevasi muka air di semua tempat. speed dan momentum_flux memerlukan skenario yang dihitung dalam 2D.</translation>
</message>
<message>
<source>extend</source>
<extracomment>deaggregate</extracomment>
<translation>extend</translation>
</message>
<message>
<source>jump</source>
<extracomment>deaggregate</extracomment>
<translation>jump</translation>
</message>
<message>
<source>For tides above or below the computed stages, extend lets the water level follow the tide. jump goes to a probability of 0 or 1, as in González et al. (2013). Currents keep their last values.</source>
<extracomment>deaggregate</extracomment>
<translation>Untuk pasut di atas atau di bawah level yang dihitung, extend membuat muka air mengikuti pasut. jump langsung beralih ke probabilitas 0 atau 1, seperti pada González dkk. (2013). Arus tetap pada nilai terakhirnya.</translation>
</message>
<message>
<source>level</source>
<extracomment>deaggregate</extracomment>
<translation>level</translation>
</message>
<message>
<source>For a cell that is dry at one stage and wet at the next, level lets the water level follow the tide. linear interpolates the depth, as in González et al. (2013), which overstates the probability of flooding.</source>
<extracomment>deaggregate</extracomment>
<translation>Untuk sel yang kering pada satu level pasut dan basah pada level berikutnya, pilihan level membuat muka air mengikuti pasut. linear menginterpolasi kedalaman, seperti pada González dkk. (2013), sehingga probabilitas genangan menjadi terlalu besar.</translation>
</message>
<message>
<source>rates</source>
<extracomment>deaggregate</extracomment>
<translation>rates</translation>
</message>
<message>
<source>probabilities</source>
<extracomment>deaggregate</extracomment>
<translation>probabilities</translation>
</message>
<message>
<source>rates adds the annual rates of the events. probabilities combines their annual probabilities, as if each could happen only once a year.</source>
<extracomment>deaggregate</extracomment>
<translation>rates menjumlahkan laju tahunan semua kejadian. probabilities menggabungkan probabilitas tahunannya, seolah-olah tiap kejadian hanya dapat terjadi sekali setahun.</translation>
</message>
<message>
<source>Some models write nodata where land stays dry. Choose this for their rasters.</source>
<extracomment>deaggregate</extracomment>
<translation>Sebagian model menulis nodata di daratan yang tetap kering. Pilih ini untuk raster dari model tersebut.</translation>
</message>
<message>
<source>By default it is 0, which for zeta means any flooding.</source>
<extracomment>deaggregate</extracomment>
<translation>Secara default nilainya 0, yang untuk zeta berarti genangan sedalam apa pun.</translation>
</message>
<message>
<source>group</source>
<extracomment>deaggregate</extracomment>
<translation>group</translation>
</message>
<message>
<source>zone</source>
<extracomment>deaggregate</extracomment>
<translation>zone</translation>
</message>
<message>
<source>magnitude</source>
<extracomment>deaggregate</extracomment>
<translation>magnitude</translation>
</message>
<message>
<source>zone and magnitude</source>
<extracomment>deaggregate</extracomment>
<translation>zone dan magnitude</translation>
</message>
<message>
<source>zone and magnitude are columns of a sampled catalog, whose groups are its zones. Magnitudes are gathered in classes of half a unit.</source>
<extracomment>deaggregate</extracomment>
<translation>zone dan magnitude adalah kolom pada katalog hasil sampling, yang kelompoknya adalah zona-zonanya. Magnitudo dikelompokkan dalam kelas selebar setengah satuan.</translation>
</message>
<message>
<source>Shares from 0 to 1, with one band for each level and group. Choose the band in the layer's symbology.</source>
<extracomment>deaggregate</extracomment>
<translation>Kontribusi dari 0 sampai 1, dengan satu band untuk tiap level dan kelompok. Pilih band di simbologi layer.</translation>
</message>
<message>
<source>The group with the largest share, with one band for each level. It is 0 where nothing exceeds the level. By default it is written beside the shares.</source>
<extracomment>deaggregate</extracomment>
<translation>Kelompok dengan kontribusi terbesar, dengan satu band untuk tiap level. Nilainya 0 di tempat level itu tidak terlampaui. Secara default file ini ditulis di folder yang sama dengan file kontribusi.</translation>
</message>
<message>
<source>The annual probability from each group, as if it were the only one.</source>
<extracomment>deaggregate</extracomment>
<translation>Probabilitas tahunan dari tiap kelompok, seolah-olah hanya kelompok itu yang ada.</translation>
</message>
<message>
<source>Dominant group on land</source>
<extracomment>deaggregate</extracomment>
<translation>Kelompok dominan di darat</translation>
</message>
<message>
<source>Deaggregate hazard</source>
<extracomment>deaggregate</extracomment>
<translation>Deagregasi bahaya</translation>
</message>
<message>
<source>Map which sources the hazard comes from.</source>
<extracomment>deaggregate</extracomment>
<translation>Memetakan sumber-sumber yang menimbulkan bahaya.</translation>
</message>
<message>
<source>Each group of events gets its share of the rate at which a level is exceeded. The groups are in the catalog's column group; without it, each event is a group. Give the same options as you gave to the tool Hazard curves.</source>
<extracomment>deaggregate</extracomment>
<translation>Untuk tiap kelompok kejadian, dihitung kontribusinya terhadap laju terlampauinya suatu level. Kelompok tercantum di kolom group pada katalog; tanpa kolom itu, tiap kejadian menjadi satu kelompok. Berikan opsi yang sama seperti pada alat Kurva bahaya.</translation>
</message>
<message>
<source>deaggregation, disaggregation, share, dominant source, PTHA</source>
<extracomment>deaggregate</extracomment>
<translation>deagregasi, disagregasi, kontribusi, sumber dominan, PTHA</translation>
</message>
<message>
<source>Hazard curves</source>
<extracomment>export_tables</extracomment>
<translation>Kurva bahaya</translation>
</message>
<message>
<source>The raster from the tool Hazard curves.</source>
<extracomment>export_tables</extracomment>
<translation>Raster dari alat Kurva bahaya.</translation>
</message>
<message>
<source>One map is made for each. By default they are 100 and 500 years.</source>
<extracomment>export_tables</extracomment>
<translation>Satu peta dibuat untuk tiap periode ulang. Secara default nilainya 100 dan 500 tahun.</translation>
</message>
<message>
<source>Key to the files</source>
<extracomment>export_tables</extracomment>
<translation>Keterangan file</translation>
</message>
<message>
<source>Export hazard tables</source>
<extracomment>export_tables</extracomment>
<translation>Ekspor tabel bahaya</translation>
</message>
<message>
<source>Write the hazard maps and curves as text files, with one line for each cell.</source>
<extracomment>export_tables</extracomment>
<translation>Menulis peta dan kurva bahaya sebagai file teks, dengan satu baris untuk tiap sel.</translation>
</message>
<message>
<source>They have the layout of Appendix D of González et al. (2013). README.txt names their columns.</source>
<extracomment>export_tables</extracomment>
<translation>Formatnya mengikuti Lampiran D dari González dkk. (2013). README.txt menyebutkan nama kolomnya.</translation>
</message>
<message>
<source>text, ASCII, probabilities, PTHA</source>
<extracomment>export_tables</extracomment>
<translation>teks, ASCII, probabilitas, PTHA</translation>
</message>
<message>
<source>Flood raster</source>
<extracomment>flood_maps</extracomment>
<translation>Raster genangan</translation>
</message>
<message>
<source>Sites</source>
<extracomment>flood_maps</extracomment>
<translation>Lokasi</translation>
</message>
<message>
<source>The flow depths of one flood, from any tool or model, instead of hazard curves.</source>
<extracomment>flood_maps</extracomment>
<translation>Kedalaman aliran satu genangan, dari alat atau model apa pun, sebagai pengganti kurva bahaya.</translation>
</message>
<message>
<source>The depth at each is listed. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>flood_maps</extracomment>
<translation>Kedalaman di tiap lokasi dicantumkan. Berikan layer, atau tabel dengan kolom name, lon, dan lat.</translation>
</message>
<message>
<source>By default it lies beside the curves or the raster, and ends in _maps.</source>
<extracomment>flood_maps</extracomment>
<translation>Secara default letaknya di samping kurva atau raster, dan namanya berakhiran _maps.</translation>
</message>
<message>
<source>Maps of depth on land</source>
<extracomment>flood_maps</extracomment>
<translation>Peta kedalaman di darat</translation>
</message>
<message>
<source>Flood zones</source>
<extracomment>flood_maps</extracomment>
<translation>Zona genangan</translation>
</message>
<message>
<source>Depths at the sites</source>
<extracomment>flood_maps</extracomment>
<translation>Kedalaman di tiap lokasi</translation>
</message>
<message>
<source>Flooded land (km2)</source>
<extracomment>flood_maps</extracomment>
<translation>Daratan tergenang (km2)</translation>
</message>
<message>
<source>Flood maps</source>
<extracomment>flood_maps</extracomment>
<translation>Peta genangan</translation>
</message>
<message>
<source>Map the depth on land for any number of return periods, or for one flood.</source>
<extracomment>flood_maps</extracomment>
<translation>Memetakan kedalaman di darat untuk berapa pun periode ulang, atau untuk satu genangan.</translation>
</message>
<message>
<source>The maps lie over the terrain, with the sea, the tidal zone and the shoreline. Give hazard curves of zeta, or the raster of one flood.</source>
<extracomment>flood_maps</extracomment>
<translation>Peta ditampilkan di atas topografi, beserta laut, zona pasang surut, dan garis pantai. Berikan kurva bahaya zeta, atau raster satu genangan.</translation>
</message>
<message>
<source>depth on land, return periods, terrain, shoreline, sites</source>
<extracomment>flood_maps</extracomment>
<translation>kedalaman di darat, periode ulang, topografi, garis pantai, lokasi</translation>
</message>
<message>
<source>Flood rasters</source>
<extracomment>flood_zones</extracomment>
<translation>Raster genangan</translation>
</message>
<message>
<source>Edges of the depth classes (m)</source>
<extracomment>flood_zones</extracomment>
<translation>Batas kelas kedalaman (m)</translation>
</message>
<message>
<source>Percentile of the branches</source>
<extracomment>flood_zones</extracomment>
<translation>Persentil cabang</translation>
</message>
<message>
<source>Level of the highest tide (m)</source>
<extracomment>flood_zones</extracomment>
<translation>Muka air pasang tertinggi (m)</translation>
</message>
<message>
<source>Flow depths from any tool or model, instead of hazard curves.</source>
<extracomment>flood_zones</extracomment>
<translation>Kedalaman aliran dari alat atau model apa pun, sebagai pengganti kurva bahaya.</translation>
</message>
<message>
<source>By default they are 0.5, 1, 2, 3, 5 and 10 m.</source>
<extracomment>flood_zones</extracomment>
<translation>Secara default batasnya 0.5, 1, 2, 3, 5, dan 10 m.</translation>
</message>
<message>
<source>Use this percentile of the logic tree instead of its mean.</source>
<extracomment>flood_zones</extracomment>
<translation>Gunakan persentil pohon logika ini sebagai pengganti rata-ratanya.</translation>
</message>
<message>
<source>In the DEM's datum. By default it is the highest tide of the curves, or the still water level of the rasters.</source>
<extracomment>flood_zones</extracomment>
<translation>Dalam datum DEM. Secara default nilainya adalah pasang tertinggi pada kurva, atau muka air tenang pada raster.</translation>
</message>
<message>
<source>It also has the envelope of the land that any scenario floods. QGIS shows the longest return period; filter the layer to see another.</source>
<extracomment>flood_zones</extracomment>
<translation>Layer ini juga memuat batas daratan yang tergenang oleh skenario mana pun. QGIS menampilkan periode ulang terpanjang; filter layer untuk melihat periode ulang lain.</translation>
</message>
<message>
<source>Tidal zone (km2)</source>
<extracomment>flood_zones</extracomment>
<translation>Zona pasang surut (km2)</translation>
</message>
<message>
<source>Draw the flooded land as polygons, by return period and class of depth.</source>
<extracomment>flood_zones</extracomment>
<translation>Menggambar daratan yang tergenang sebagai poligon, menurut periode ulang dan kelas kedalaman.</translation>
</message>
<message>
<source>Give hazard curves of zeta, or rasters of single floods. Ground that the tide covers with no tsunami is the tidal zone. It has its own polygon, and is not counted as flooded land.</source>
<extracomment>flood_zones</extracomment>
<translation>Berikan kurva bahaya zeta, atau raster dari masing-masing genangan. Tanah yang terendam air pasang tanpa tsunami adalah zona pasang surut. Zona ini memiliki poligon sendiri dan tidak dihitung sebagai daratan tergenang.</translation>
</message>
<message>
<source>inundation, polygons, depth classes, tidal zone, envelope</source>
<extracomment>flood_zones</extracomment>
<translation>genangan, poligon, kelas kedalaman, zona pasang surut, batas genangan</translation>
</message>
<message>
<source>Percentiles</source>
<extracomment>hazard_curves</extracomment>
<translation>Persentil</translation>
</message>
<message>
<source>More return periods (years)</source>
<extracomment>hazard_curves</extracomment>
<translation>Periode ulang tambahan (tahun)</translation>
</message>
<message>
<source>By default the levels go as high as any scenario. For zeta the first 35 run from 0 to 12 m.</source>
<extracomment>hazard_curves</extracomment>
<translation>Secara default levelnya mencapai nilai tertinggi dari semua skenario. Untuk zeta, 35 level pertama berkisar dari 0 sampai 12 m.</translation>
</message>
<message>
<source>For a catalog from the tool Sample scenarios, curves are also written for these percentiles of the zones' logic tree. By default they are 16, 50 and 84.</source>
<extracomment>hazard_curves</extracomment>
<translation>Untuk katalog dari alat Ambil sampel skenario, kurva juga ditulis untuk persentil ini dari pohon logika zona. Secara default nilainya 16, 50, dan 84.</translation>
</message>
<message>
<source>A sampled catalog gets a design scenario for the usual return periods, and also for these.</source>
<extracomment>hazard_curves</extracomment>
<translation>Katalog hasil sampling mendapat skenario desain untuk periode ulang yang lazim, dan juga untuk periode ulang ini.</translation>
</message>
<message>
<source>A raster with one band for each level. With a logic tree it holds the weighted mean, and each branch has its own raster beside it.</source>
<extracomment>hazard_curves</extracomment>
<translation>Raster dengan satu band untuk tiap level. Jika ada pohon logika, raster ini memuat rata-rata berbobot, dan tiap cabang memiliki raster sendiri di folder yang sama.</translation>
</message>
<message>
<source>Highest annual probability</source>
<extracomment>hazard_curves</extracomment>
<translation>Probabilitas tahunan tertinggi</translation>
</message>
<message>
<source>Combine the floods of a catalog into a hazard curve for every cell.</source>
<extracomment>hazard_curves</extracomment>
<translation>Menggabungkan genangan dalam katalog menjadi kurva bahaya untuk setiap sel.</translation>
</message>
<message>
<source>A hazard curve is the annual probability that each level is exceeded. The floods may come from the tool Scenarios or from any other model. A cell that any of them leaves out is nodata.</source>
<extracomment>hazard_curves</extracomment>
<translation>Kurva bahaya adalah probabilitas tahunan terlampauinya tiap level. Genangan dapat berasal dari alat Skenario atau dari model lain. Sel yang tidak tercakup oleh salah satu genangan menjadi nodata.</translation>
</message>
<message>
<source>PTHA, probability, exceedance, logic tree</source>
<extracomment>hazard_curves</extracomment>
<translation>PTHA, probabilitas, terlampaui, pohon logika</translation>
</message>
<message>
<source>Probability (fraction)</source>
<extracomment>hazard_map</extracomment>
<translation>Probabilitas (fraksi)</translation>
</message>
<message>
<source>Exposure time (years)</source>
<extracomment>hazard_map</extracomment>
<translation>Masa paparan (tahun)</translation>
</message>
<message>
<source>Branch of the logic tree</source>
<extracomment>hazard_map</extracomment>
<translation>Cabang pohon logika</translation>
</message>
<message>
<source>Branch to subtract</source>
<extracomment>hazard_map</extracomment>
<translation>Cabang pengurang</translation>
</message>
<message>
<source>Add the terrain and the sea</source>
<extracomment>hazard_map</extracomment>
<translation>Tambahkan topografi dan laut</translation>
</message>
<message>
<source>Hazard map</source>
<extracomment>hazard_map</extracomment>
<translation>Peta bahaya</translation>
</message>
<message>
<source>Contours</source>
<extracomment>hazard_map</extracomment>
<translation>Kontur</translation>
</message>
<message>
<source>Sampling error</source>
<extracomment>hazard_map</extracomment>
<translation>Galat sampling</translation>
</message>
<message>
<source>Give 500 for the 500-year flood. The map then has the annual probability 1 - exp(-1 / return period).</source>
<extracomment>hazard_map</extracomment>
<translation>Isi 500 untuk genangan 500 tahunan. Probabilitas tahunan peta itu adalah 1 - exp(-1 / periode ulang).</translation>
</message>
<message>
<source>The probability within the exposure time, such as 0.02. Give it instead of a return period.</source>
<extracomment>hazard_map</extracomment>
<translation>Probabilitas selama masa paparan, misalnya 0.02. Berikan sebagai pengganti periode ulang.</translation>
</message>
<message>
<source>The time that a probability refers to. Give 50 for 2 % in 50 years.</source>
<extracomment>hazard_map</extracomment>
<translation>Rentang waktu yang menjadi acuan probabilitas. Isi 50 untuk 2 % dalam 50 tahun.</translation>
</message>
<message>
<source>depth</source>
<extracomment>hazard_map</extracomment>
<translation>depth</translation>
</message>
<message>
<source>Choose depth for a flood map: it is the flow depth on land alone, with nodata at sea and in the tidal zone. By default it is the quantity of the curves. Curves of zeta give depth, and also eta (surface elevation) if you give the DEMs. Eta is measured as if the earthquake had not moved the ground.</source>
<extracomment>hazard_map</extracomment>
<translation>Pilih depth untuk peta genangan: isinya hanya kedalaman aliran di darat, dengan nodata di laut dan di zona pasang surut. Secara default dipakai besaran pada kurva. Kurva zeta menghasilkan depth, dan juga eta (elevasi muka air) jika Anda memberikan DEM. Eta diukur seolah-olah gempa tidak menggeser permukaan tanah.</translation>
</message>
<message>
<source>Use the branch of this name instead of the weighted mean of all branches.</source>
<extracomment>hazard_map</extracomment>
<translation>Memakai cabang dengan nama ini, bukan rata-rata berbobot semua cabang.</translation>
</message>
<message>
<source>Use this weighted percentile of the branches, such as 84, instead of their mean. Curves of a sampled catalog have 16, 50 and 84 by default.</source>
<extracomment>hazard_map</extracomment>
<translation>Memakai persentil berbobot ini dari semua cabang, misalnya 84, bukan rata-ratanya. Kurva dari katalog hasil sampling secara default memiliki 16, 50, dan 84.</translation>
</message>
<message>
<source>Subtract the map of the branch of this name.</source>
<extracomment>hazard_map</extracomment>
<translation>Mengurangi peta ini dengan peta dari cabang yang namanya diberikan.</translation>
</message>
<message>
<source>Beside a map of depth, write the sea with the tidal zone, the shoreline and the terrain.</source>
<extracomment>hazard_map</extracomment>
<translation>Selain peta kedalaman, tulis juga laut beserta zona pasang surut, garis pantai, dan topografi.</translation>
</message>
<message>
<source>The DEMs of the scenarios. They are needed for eta, and give a map of depth its terrain.</source>
<extracomment>hazard_map</extracomment>
<translation>DEM yang dipakai skenario. DEM ini diperlukan untuk eta, dan menyediakan topografi untuk peta kedalaman.</translation>
</message>
<message>
<source>The value that is exceeded with that probability, in m, m/s or m3/s2. On land 0 is dry. Nodata, which is drawn grey, was not modelled.</source>
<extracomment>hazard_map</extracomment>
<translation>Nilai yang terlampaui dengan probabilitas tersebut, dalam m, m/s, atau m3/s2. Di darat, 0 berarti kering. Nodata, yang digambar abu-abu, tidak dimodelkan.</translation>
</message>
<message>
<source>Lines of equal value. The line at 0 is the edge of the flood.</source>
<extracomment>hazard_map</extracomment>
<translation>Garis yang menghubungkan nilai yang sama. Garis bernilai 0 adalah tepi genangan.</translation>
</message>
<message>
<source>For a sampled catalog. Bands 2 and 3 are the ends of the map's 95 % confidence interval, and band 1 is half of the distance between them. By default it is written beside the map.</source>
<extracomment>hazard_map</extracomment>
<translation>Untuk katalog hasil sampling. Band 2 dan 3 adalah batas selang kepercayaan 95 % peta, dan band 1 adalah setengah selisih keduanya. Secara default file ini ditulis di folder yang sama dengan peta.</translation>
</message>
<message>
<source>Highest value (m)</source>
<extracomment>hazard_map</extracomment>
<translation>Nilai tertinggi (m)</translation>
</message>
<message>
<source>Highest value</source>
<extracomment>hazard_map</extracomment>
<translation>Nilai tertinggi</translation>
</message>
<message>
<source>Design scenario</source>
<extracomment>hazard_map</extracomment>
<translation>Skenario desain</translation>
</message>
<message>
<source>Map the flow depth, or another quantity, for one return period or probability.</source>
<extracomment>hazard_map</extracomment>
<translation>Memetakan kedalaman aliran, atau besaran lain, untuk satu periode ulang atau probabilitas.</translation>
</message>
<message>
<source>An example is the 100-year flood. Such a map hides events that are only slightly rarer, so look at the probability contours too.</source>
<extracomment>hazard_map</extracomment>
<translation>Contohnya genangan 100 tahunan. Peta seperti ini tidak memperlihatkan kejadian yang hanya sedikit lebih jarang, jadi lihat juga kontur probabilitas.</translation>
</message>
<message>
<source>PTHA, return period, flood depth, 100-year</source>
<extracomment>hazard_map</extracomment>
<translation>PTHA, periode ulang, kedalaman genangan, 100 tahunan</translation>
</message>
<message>
<source>Points</source>
<extracomment>hazard_report</extracomment>
<translation>Titik</translation>
</message>
<message>
<source>Cross-sections</source>
<extracomment>hazard_report</extracomment>
<translation>Penampang melintang</translation>
</message>
<message>
<source>Title</source>
<extracomment>hazard_report</extracomment>
<translation>Judul</translation>
</message>
<message>
<source>Hazard curves of speed</source>
<extracomment>hazard_report</extracomment>
<translation>Kurva bahaya kecepatan</translation>
</message>
<message>
<source>Results of evacuation and loss</source>
<extracomment>hazard_report</extracomment>
<translation>Hasil evakuasi dan kerugian</translation>
</message>
<message>
<source>Hazard curves are plotted here. Give a layer, or a table with the columns name, lon and lat. By default there are up to three places on land and one at sea.</source>
<extracomment>hazard_report</extracomment>
<translation>Kurva bahaya digambar untuk titik-titik ini. Berikan layer, atau tabel dengan kolom name, lon, dan lat. Secara default ada paling banyak tiga lokasi di darat dan satu di laut.</translation>
</message>
<message>
<source>By default there are two, from the sea across the widest floods. The field name or id labels a line.</source>
<extracomment>hazard_report</extracomment>
<translation>Secara default ada dua, dari laut melintasi genangan terlebar. Kolom name atau id menjadi label garis.</translation>
</message>
<message>
<source>The heading of the page.</source>
<extracomment>hazard_report</extracomment>
<translation>Judul halaman.</translation>
</message>
<message>
<source>By default they are the DEMs that the curves were made with.</source>
<extracomment>hazard_report</extracomment>
<translation>Secara default dipakai DEM yang digunakan untuk membuat kurva.</translation>
</message>
<message>
<source>They give the maps of currents. By default speed_curves.tif is used, if it is beside the curves and from the same catalog.</source>
<extracomment>hazard_report</extracomment>
<translation>Kurva ini menghasilkan peta arus. Secara default dipakai speed_curves.tif, jika sefolder dengan kurva bahaya dan berasal dari katalog yang sama.</translation>
</message>
<message>
<source>Each adds to a chapter. Give the raster of Walking time to safety, the layers of Evacuate by road and Site refuges, the table of Exposure, and curve.csv of Annual loss.</source>
<extracomment>hazard_report</extracomment>
<translation>Tiap hasil menambah isi suatu bab. Berikan raster dari Waktu jalan kaki ke tempat aman, layer dari Evakuasi lewat jalan dan Pilih lokasi evakuasi vertikal, tabel dari Keterpaparan, serta curve.csv dari Kerugian tahunan.</translation>
</message>
<message>
<source>Hazard report</source>
<extracomment>hazard_report</extracomment>
<translation>Laporan bahaya</translation>
</message>
<message>
<source>Write a study's report, for a client to read on a screen or on paper.</source>
<extracomment>hazard_report</extracomment>
<translation>Menulis laporan kajian untuk dibaca klien di layar atau di kertas.</translation>
</message>
<message>
<source>It opens with a summary of one page. Then come the maps, the sources, the sites, the currents, the times and the method. The warnings and the options are in an appendix. Each table is also a CSV file, in a folder beside the page.</source>
<extracomment>hazard_report</extracomment>
<translation>Laporan diawali ringkasan satu halaman. Berikutnya peta, sumber, lokasi, arus, waktu, dan metode. Peringatan dan opsi ada di lampiran. Setiap tabel juga tersedia sebagai file CSV, dalam folder di samping halaman itu.</translation>
</message>
<message>
<source>PTHA, HTML, curves, cross-section, assumptions</source>
<extracomment>hazard_report</extracomment>
<translation>PTHA, HTML, kurva, penampang melintang, asumsi</translation>
</message>
<message>
<source>The catalog from the tool Scenarios.</source>
<extracomment>hazard_times</extracomment>
<translation>Katalog dari alat Skenario.</translation>
</message>
<message>
<source>Each gets a map of the time within which flooding comes at least that often. Give the same tide and logic tree as you gave to the tool Hazard curves.</source>
<extracomment>hazard_times</extracomment>
<translation>Untuk setiap periode ulang dibuat peta batas waktu datangnya genangan yang terjadi paling tidak sesering itu. Berikan pasut dan pohon logika yang sama dengan yang Anda berikan pada alat Kurva bahaya.</translation>
</message>
<message>
<source>Places that get a row in a table of times. Give a layer, or a table with the columns name, lon and lat. Put a point in the harbour to get its drawdown.</source>
<extracomment>hazard_times</extracomment>
<translation>Tempat yang mendapat satu baris dalam tabel waktu. Berikan layer, atau tabel dengan kolom name, lon, dan lat. Letakkan titik di pelabuhan untuk memperoleh penurunan muka airnya.</translation>
</message>
<message>
<source>As in the tool Hazard curves.</source>
<extracomment>hazard_times</extracomment>
<translation>Sama seperti pada alat Kurva bahaya.</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. Without it, a return period takes each scenario at its stage nearest to mean sea level.</source>
<extracomment>hazard_times</extracomment>
<translation>Rekaman muka laut atau komponen harmonik. Tanpa masukan ini, perhitungan periode ulang memakai setiap skenario pada level pasutnya yang terdekat dengan muka laut rata-rata.</translation>
</message>
<message>
<source>Earliest time of flooding</source>
<extracomment>hazard_times</extracomment>
<translation>Waktu mulai tergenang paling awal</translation>
</message>
<message>
<source>Times by site</source>
<extracomment>hazard_times</extracomment>
<translation>Waktu per lokasi</translation>
</message>
<message>
<source>Times by site and flood</source>
<extracomment>hazard_times</extracomment>
<translation>Waktu per lokasi dan genangan</translation>
</message>
<message>
<source>Earliest time of flooding (s)</source>
<extracomment>hazard_times</extracomment>
<translation>Waktu mulai tergenang paling awal (s)</translation>
</message>
<message>
<source>Times of flooding</source>
<extracomment>hazard_times</extracomment>
<translation>Waktu mulai tergenang</translation>
</message>
<message>
<source>Map how soon after the earthquake the land floods, over all the floods of a catalog.</source>
<extracomment>hazard_times</extracomment>
<translation>Memetakan seberapa cepat daratan tergenang setelah gempa, dari semua genangan dalam katalog.</translation>
</message>
<message>
<source>One map shows the earliest time of any flood. Plan an evacuation with that one. A map for a return period leaves out floods that come sooner but are rarer than that.</source>
<extracomment>hazard_times</extracomment>
<translation>Salah satu peta menunjukkan waktu paling awal dari semua genangan. Gunakan peta itu untuk merencanakan evakuasi. Peta untuk suatu periode ulang tidak mencakup genangan yang datang lebih cepat tetapi lebih jarang terjadi.</translation>
</message>
<message>
<source>The scenarios must have been computed in 2D, because transects give no times. The depth that counts as flooding is the one that you gave to the tool Scenarios.</source>
<extracomment>hazard_times</extracomment>
<translation>Skenario harus sudah dihitung dalam 2D, karena transek tidak menghasilkan waktu. Kedalaman yang dianggap genangan adalah kedalaman yang Anda berikan pada alat Skenario.</translation>
</message>
<message>
<source>PTHA, arrival, evacuation, earliest, drawdown, sites</source>
<extracomment>hazard_times</extracomment>
<translation>PTHA, waktu tiba, evakuasi, paling awal, penurunan muka air, lokasi</translation>
</message>
<message>
<source>Level (m, m/s or m3/s2)</source>
<extracomment>p_contours</extracomment>
<translation>Level (m, m/s, atau m3/s2)</translation>
</message>
<message>
<source>Probabilities (fraction)</source>
<extracomment>p_contours</extracomment>
<translation>Probabilitas (fraksi)</translation>
</message>
<message>
<source>Probability</source>
<extracomment>p_contours</extracomment>
<translation>Probabilitas</translation>
</message>
<message>
<source>p-contours</source>
<extracomment>p_contours</extracomment>
<translation>Kontur-p</translation>
</message>
<message>
<source>It is in the unit of the curves. Give 0 for any flooding.</source>
<extracomment>p_contours</extracomment>
<translation>Satuannya sama dengan satuan kurva. Isi 0 untuk genangan sedalam apa pun.</translation>
</message>
<message>
<source>A line is drawn for each. By default there are eight, from 25 to 10,000 years.</source>
<extracomment>p_contours</extracomment>
<translation>Satu garis digambar untuk tiap nilai. Secara default ada delapan, dari 25 sampai 10000 tahun.</translation>
</message>
<message>
<source>A line is also drawn for each of these.</source>
<extracomment>p_contours</extracomment>
<translation>Satu garis juga digambar untuk tiap nilai ini.</translation>
</message>
<message>
<source>The probability that the level is exceeded within the exposure time.</source>
<extracomment>p_contours</extracomment>
<translation>Probabilitas level tersebut terlampaui selama masa paparan.</translation>
</message>
<message>
<source>Lines of equal probability.</source>
<extracomment>p_contours</extracomment>
<translation>Garis yang menghubungkan probabilitas yang sama.</translation>
</message>
<message>
<source>Highest probability</source>
<extracomment>p_contours</extracomment>
<translation>Probabilitas tertinggi</translation>
</message>
<message>
<source>Probability contours (p-contours)</source>
<extracomment>p_contours</extracomment>
<translation>Kontur probabilitas (kontur-p)</translation>
</message>
<message>
<source>Map the probability that one level is exceeded.</source>
<extracomment>p_contours</extracomment>
<translation>Memetakan probabilitas terlampauinya satu level.</translation>
</message>
<message>
<source>For zeta at level 0, this is the probability of any flooding. The line of a return period is then the edge of that return period's flood, and stays on land.</source>
<extracomment>p_contours</extracomment>
<translation>Untuk zeta pada level 0, ini adalah probabilitas terjadinya genangan sedalam apa pun. Garis suatu periode ulang lalu menjadi batas genangan periode ulang itu, dan tetap berada di darat.</translation>
</message>
<message>
<source>PTHA, probability, return period, isolines</source>
<extracomment>p_contours</extracomment>
<translation>PTHA, probabilitas, periode ulang, isoline</translation>
</message>
<message>
<source>Tide stages (m)</source>
<extracomment>scenarios</extracomment>
<translation>Level pasut (m)</translation>
</message>
<message>
<source>Mean sea level (m)</source>
<extracomment>scenarios</extracomment>
<translation>Muka laut rata-rata (m)</translation>
</message>
<message>
<source>Scenarios to run again without shortcuts</source>
<extracomment>scenarios</extracomment>
<translation>Skenario yang dijalankan ulang tanpa penyederhanaan</translation>
</message>
<message>
<source>Keep the cells of the whole shelf</source>
<extracomment>scenarios</extracomment>
<translation>Pertahankan sel seluruh paparan</translation>
</message>
<message>
<source>Nearshore gauge</source>
<extracomment>scenarios</extracomment>
<translation>Titik pengamatan dekat pantai</translation>
</message>
<message>
<source>The default is flume, but for earthquakes choose 2d: it includes refraction, and also gives currents, times and drawdown. auto is 2d if every row is an earthquake or a landslide, and otherwise flume. The other methods compute run-up on 1D transects, and give no times.</source>
<extracomment>scenarios</extracomment>
<translation>Nilai default adalah flume, tetapi untuk gempa pilihlah 2d: metode ini memperhitungkan refraksi, dan juga menghasilkan arus, waktu, dan penurunan muka air. auto berarti 2d jika semua baris berupa gempa atau longsoran, dan flume jika tidak. Metode lain menghitung run-up pada transek 1D dan tidak menghasilkan waktu.</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. It sets four tide stages: mean low water, mean sea level, mean higher high water and the highest tide.</source>
<extracomment>scenarios</extracomment>
<translation>Rekaman muka laut atau komponen harmonik. Data ini menentukan empat level pasut: rata-rata air rendah (MLW), muka laut rata-rata (MSL), rata-rata air tinggi tertinggi (MHHW), dan pasang tertinggi.</translation>
</message>
<message>
<source>The tide levels at which floods are computed, above mean sea level. They replace the four levels from --tide. If both are empty, only mean sea level is used.</source>
<extracomment>scenarios</extracomment>
<translation>Level pasut yang dipakai untuk menghitung genangan, di atas muka laut rata-rata. Nilai ini menggantikan keempat level dari --tide. Jika keduanya kosong, hanya muka laut rata-rata yang dipakai.</translation>
</message>
<message>
<source>The elevation of mean sea level (MSL) in the DEM's vertical datum.</source>
<extracomment>scenarios</extracomment>
<translation>Elevasi muka laut rata-rata (MSL) dalam datum vertikal DEM.</translation>
</message>
<message>
<source>By default they are cast from the DEMs. The method 2d needs none.</source>
<extracomment>scenarios</extracomment>
<translation>Secara default transek dibuat dari DEM. Metode 2d tidak memerlukannya.</translation>
</message>
<message>
<source>The time to simulate after an earthquake whose row gives none. By default it is the travel time plus 3 hours.</source>
<extracomment>scenarios</extracomment>
<translation>Lama waktu yang disimulasikan setelah gempa, jika barisnya tidak menyebutkannya. Secara default dipakai waktu tempuh ditambah 3 jam.</translation>
</message>
<message>
<source>State the number of floods, the grids, the memory, the disk space and the expected time, and then stop. Nothing is written.</source>
<extracomment>scenarios</extracomment>
<translation>Menampilkan jumlah genangan, grid, memori, ruang disk, dan perkiraan waktu, lalu berhenti. Tidak ada file yang ditulis.</translation>
</message>
<message>
<source>With --subgrid, so many scenarios also run on the DEM's own cells, to measure the error. Each takes as long as dozens of the others. By default it is 1 in 100, and 3 at most.</source>
<extracomment>scenarios</extracomment>
<translation>Dengan --subgrid, skenario sebanyak ini juga dijalankan pada sel asli DEM untuk mengukur galat. Masing-masing memakan waktu selama puluhan skenario lainnya. Secara default jumlahnya 1 dari 100, dan paling banyak 3.</translation>
</message>
<message>
<source>With --subgrid, the shelf's DEMs keep their own cells also far from the map. Distant tsunamis are then more accurate, and take three or four times as long.</source>
<extracomment>scenarios</extracomment>
<translation>Dengan --subgrid, DEM paparan tetap memakai selnya sendiri walaupun jauh dari peta. Tsunami jauh menjadi lebih akurat, dan memerlukan waktu tiga atau empat kali lipat.</translation>
</message>
<message>
<source>The point whose time series the pattern method of tides uses. By default a typical point is chosen.</source>
<extracomment>scenarios</extracomment>
<translation>Titik yang deret waktunya dipakai oleh metode pasut pattern. Secara default dipilih titik yang mewakili.</translation>
</message>
<message>
<source>Finished work is kept here. By default it is the folder cache in the output folder.</source>
<extracomment>scenarios</extracomment>
<translation>Hasil yang sudah selesai disimpan di sini. Secara default dipakai folder cache di dalam folder keluaran.</translation>
</message>
<message>
<source>It receives a raster of each flood, and catalog.csv for the tool Hazard curves.</source>
<extracomment>scenarios</extracomment>
<translation>Folder ini akan berisi raster tiap genangan, dan catalog.csv untuk alat Kurva bahaya.</translation>
</message>
<message>
<source>Catalog of rasters</source>
<extracomment>scenarios</extracomment>
<translation>Katalog raster</translation>
</message>
<message>
<source>Floods reused</source>
<extracomment>scenarios</extracomment>
<translation>Genangan yang dipakai kembali</translation>
</message>
<message>
<source>Expected disk space (MB)</source>
<extracomment>scenarios</extracomment>
<translation>Perkiraan ruang disk (MB)</translation>
</message>
<message>
<source>Scenarios</source>
<extracomment>scenarios</extracomment>
<translation>Skenario</translation>
</message>
<message>
<source>Compute the flood of every earthquake or wave in a catalog, at several tide stages.</source>
<extracomment>scenarios</extracomment>
<translation>Menghitung genangan dari setiap gempa atau gelombang dalam katalog, pada beberapa level pasut.</translation>
</message>
<message>
<source>The catalog has the columns event and return_period (years). A row then has a source (a fault file, a displacement grid or a landslide), or a unit_source with slip_m, or a wave.</source>
<extracomment>scenarios</extracomment>
<translation>Katalog memiliki kolom event dan return_period (tahun). Tiap baris lalu memuat source (file sesar, grid pergeseran, atau longsoran), atau unit_source dengan slip_m, atau gelombang.</translation>
</message>
<message>
<source>Finished scenarios are kept in the output folder, and are reused while their inputs do not change. So give a permanent folder, and a cancelled run will resume.</source>
<extracomment>scenarios</extracomment>
<translation>Skenario yang sudah selesai disimpan di folder keluaran, dan dipakai kembali selama masukannya tidak berubah. Karena itu, berikan folder permanen agar proses yang dibatalkan dapat dilanjutkan.</translation>
</message>
<message>
<source>PTHA, catalog, flood, batch, tide stages</source>
<extracomment>scenarios</extracomment>
<translation>PTHA, katalog, genangan, batch, level pasut</translation>
</message>
<message>
<source>Buildings</source>
<extracomment>damage</extracomment>
<translation>Bangunan</translation>
</message>
<message>
<source>Points or footprints, with a field of their class and one of their value. A table needs the columns lon and lat.</source>
<extracomment>damage</extracomment>
<translation>Titik atau tapak bangunan, dengan satu kolom untuk kelasnya dan satu untuk nilainya. Tabel harus memiliki kolom lon dan lat.</translation>
</message>
<message>
<source>Fragility curves: suppasri, hazus or a file</source>
<extracomment>damage</extracomment>
<translation>Kurva kerapuhan: suppasri, hazus, atau file</translation>
</message>
<message>
<source>Flow depth</source>
<extracomment>damage</extracomment>
<translation>Kedalaman aliran</translation>
</message>
<message>
<source>Field of the building's class</source>
<extracomment>damage</extracomment>
<translation>Kolom kelas bangunan</translation>
</message>
<message>
<source>Class of buildings that have none</source>
<extracomment>damage</extracomment>
<translation>Kelas untuk bangunan tanpa kelas</translation>
</message>
<message>
<source>Table of your classes</source>
<extracomment>damage</extracomment>
<translation>Tabel kelas Anda</translation>
</message>
<message>
<source>Field of the value</source>
<extracomment>damage</extracomment>
<translation>Kolom nilai</translation>
</message>
<message>
<source>Value of a square metre of floor</source>
<extracomment>damage</extracomment>
<translation>Nilai per meter persegi lantai</translation>
</message>
<message>
<source>Field of the storeys</source>
<extracomment>damage</extracomment>
<translation>Kolom jumlah lantai</translation>
</message>
<message>
<source>Loss ratios (fraction)</source>
<extracomment>damage</extracomment>
<translation>Rasio kerugian (fraksi)</translation>
</message>
<message>
<source>Field of the contents</source>
<extracomment>damage</extracomment>
<translation>Kolom isi bangunan</translation>
</message>
<message>
<source>Field of the design level</source>
<extracomment>damage</extracomment>
<translation>Kolom tingkat desain</translation>
</message>
<message>
<source>Design level of buildings that have none</source>
<extracomment>damage</extracomment>
<translation>Tingkat desain untuk bangunan yang tidak memilikinya</translation>
</message>
<message>
<source>Field of the occupancy</source>
<extracomment>damage</extracomment>
<translation>Kolom fungsi bangunan</translation>
</message>
<message>
<source>Field of the floor height</source>
<extracomment>damage</extracomment>
<translation>Kolom tinggi lantai</translation>
</message>
<message>
<source>Floor height (m)</source>
<extracomment>damage</extracomment>
<translation>Tinggi lantai (m)</translation>
</message>
<message>
<source>Take 2/3 of the depth and the flux</source>
<extracomment>damage</extracomment>
<translation>Pakai 2/3 kedalaman dan fluks</translation>
</message>
<message>
<source>Damage</source>
<extracomment>damage</extracomment>
<translation>Kerusakan</translation>
</message>
<message>
<source>suppasri needs only the flow depth, and comes from Japan in 2011. hazus needs the momentum flux, and is for buildings in the United States. Or give the path of your own table, with the columns class, state, median, beta and loss_ratio.</source>
<extracomment>damage</extracomment>
<translation>suppasri hanya memerlukan kedalaman aliran dan berasal dari Jepang tahun 2011. hazus memerlukan fluks momentum dan ditujukan untuk bangunan di Amerika Serikat. Anda juga dapat memberikan path tabel sendiri, dengan kolom class, state, median, beta, dan loss_ratio.</translation>
</message>
<message>
<source>The greatest depth above the ground. With Hazus it adds the nonstructural parts and the contents.</source>
<extracomment>damage</extracomment>
<translation>Kedalaman terbesar di atas tanah. Dengan Hazus, masukan ini menambahkan komponen nonstruktural dan isi bangunan.</translation>
</message>
<message>
<source>The greatest value of depth times speed squared. Do not multiply the greatest depth by the greatest speed, which come at different times.</source>
<extracomment>damage</extracomment>
<translation>Nilai terbesar dari kedalaman dikali kuadrat kecepatan. Jangan mengalikan kedalaman terbesar dengan kecepatan terbesar, karena keduanya terjadi pada waktu yang berbeda.</translation>
</message>
<message>
<source>The greatest speed, for your own curves that need it.</source>
<extracomment>damage</extracomment>
<translation>Kecepatan terbesar, untuk kurva Anda sendiri yang memerlukannya.</translation>
</message>
<message>
<source>The field with each building's material, Hazus type or class of your table. By default it is the field whose values best match the curves.</source>
<extracomment>damage</extracomment>
<translation>Kolom berisi material tiap bangunan, tipe Hazus-nya, atau kelasnya dalam tabel Anda. Secara default dipakai kolom yang nilainya paling cocok dengan kurva.</translation>
</message>
<message>
<source>The class of buildings that have none, such as wood, rc, masonry or steel.</source>
<extracomment>damage</extracomment>
<translation>Kelas untuk bangunan yang tidak memiliki kelas, misalnya wood, rc, masonry, atau steel.</translation>
</message>
<message>
<source>A table with the columns class and curve. It says which curves each of your own classes takes.</source>
<extracomment>damage</extracomment>
<translation>Tabel dengan kolom class dan curve. Tabel ini menentukan kurva yang dipakai untuk tiap kelas Anda.</translation>
</message>
<message>
<source>The field with the cost of rebuilding. By default it is one whose name starts with value. Without one, each building has the value 1.</source>
<extracomment>damage</extracomment>
<translation>Kolom berisi biaya pembangunan kembali. Secara default dipakai kolom yang namanya berawalan value. Tanpa kolom itu, tiap bangunan bernilai 1.</translation>
</message>
<message>
<source>The cost of rebuilding a square metre of floor, for footprints that have no value. It is multiplied by the footprint's area and by its storeys.</source>
<extracomment>damage</extracomment>
<translation>Biaya membangun kembali satu meter persegi lantai, untuk tapak bangunan yang tidak memiliki nilai. Biaya ini dikalikan dengan luas tapak dan jumlah lantainya.</translation>
</message>
<message>
<source>By default it is the field called storeys, stories, floors or levels.</source>
<extracomment>damage</extracomment>
<translation>Secara default dipakai kolom bernama storeys, stories, floors, atau levels.</translation>
</message>
<message>
<source>The cost of repairing each damage state, as a fraction of the building's value. They replace those of the curves, and apply to the state of the structure.</source>
<extracomment>damage</extracomment>
<translation>Biaya perbaikan untuk tiap tingkat kerusakan, sebagai fraksi dari nilai bangunan. Rasio ini menggantikan rasio pada kurva dan berlaku untuk tingkat kerusakan struktur.</translation>
</message>
<message>
<source>For Hazus, the field with the value of the contents. By default it is one called contents. Without one, contents are left out.</source>
<extracomment>damage</extracomment>
<translation>Untuk Hazus, kolom berisi nilai isi bangunan. Secara default dipakai kolom bernama contents. Tanpa kolom itu, isi bangunan tidak dihitung.</translation>
</message>
<message>
<source>For Hazus, the field with the seismic design level. By default it is one called hazus_level or design_level.</source>
<extracomment>damage</extracomment>
<translation>Untuk Hazus, kolom berisi tingkat desain seismik. Secara default dipakai kolom bernama hazus_level atau design_level.</translation>
</message>
<message>
<source>PC</source>
<extracomment>damage</extracomment>
<translation>PC</translation>
</message>
<message>
<source>LC</source>
<extracomment>damage</extracomment>
<translation>LC</translation>
</message>
<message>
<source>MC</source>
<extracomment>damage</extracomment>
<translation>MC</translation>
</message>
<message>
<source>HC</source>
<extracomment>damage</extracomment>
<translation>HC</translation>
</message>
<message>
<source>For Hazus, the level of buildings that have none: pre-code, low, moderate or high. By default it is pre-code, the weakest.</source>
<extracomment>damage</extracomment>
<translation>Untuk Hazus, tingkat desain bagi bangunan yang tidak memilikinya: pre-code (sebelum ada peraturan gempa), rendah, sedang, atau tinggi. Secara default dipakai pre-code, yang terlemah.</translation>
</message>
<message>
<source>For Hazus, the field with the occupancy, such as RES1 or COM4. A building with none is taken as RES1, a house.</source>
<extracomment>damage</extracomment>
<translation>Untuk Hazus, kolom berisi fungsi bangunan, misalnya RES1 atau COM4. Bangunan yang tidak memilikinya dianggap RES1, yaitu rumah tinggal.</translation>
</message>
<message>
<source>For Hazus, the field with the height of the first floor above the ground. It is in metres, unless its name ends in _ft.</source>
<extracomment>damage</extracomment>
<translation>Untuk Hazus, kolom berisi tinggi lantai dasar di atas tanah. Satuannya meter, kecuali jika namanya berakhiran _ft.</translation>
</message>
<message>
<source>For Hazus, that height for buildings that have none.</source>
<extracomment>damage</extracomment>
<translation>Untuk Hazus, tinggi tersebut bagi bangunan yang tidak memilikinya.</translation>
</message>
<message>
<source>Multiply the depth and the flux by 2/3 first, as the program Hazus does.</source>
<extracomment>damage</extracomment>
<translation>Mengalikan kedalaman dan fluks dengan 2/3 terlebih dahulu, seperti yang dilakukan program Hazus.</translation>
</message>
<message>
<source>They show which places lie at sea or in the tidal zone, where a raster of zeta holds no flow depth. The toolbox's own flood maps need none.</source>
<extracomment>damage</extracomment>
<translation>DEM ini menunjukkan tempat yang berada di laut atau di zona pasang surut, tempat raster zeta tidak memuat kedalaman aliran. Peta genangan dari toolbox ini tidak memerlukannya.</translation>
</message>
<message>
<source>Some models write nodata where land stays dry. Choose this for their rasters. Otherwise whatever lies on nodata is unknown.</source>
<extracomment>damage</extracomment>
<translation>Sebagian model menulis nodata di daratan yang tetap kering. Pilih ini untuk raster dari model seperti itu. Jika tidak, keadaan semua yang berada di atas nodata tidak diketahui.</translation>
</message>
<message>
<source>The buildings with their own fields, and the results.</source>
<extracomment>damage</extracomment>
<translation>Bangunan beserta kolom aslinya dan hasil perhitungan.</translation>
</message>
<message>
<source>Expected loss</source>
<extracomment>damage</extracomment>
<translation>Ekspektasi kerugian</translation>
</message>
<message>
<source>Flooded buildings</source>
<extracomment>damage</extracomment>
<translation>Bangunan tergenang</translation>
</message>
<message>
<source>Buildings of unknown damage</source>
<extracomment>damage</extracomment>
<translation>Bangunan yang kerusakannya tidak diketahui</translation>
</message>
<message>
<source>Damage to buildings</source>
<extracomment>damage</extracomment>
<translation>Kerusakan bangunan</translation>
</message>
<message>
<source>Evacuation and loss</source>
<extracomment>damage</extracomment>
<translation>Evakuasi dan kerugian</translation>
</message>
<message>
<source>Give each building its probability of each damage state, and its expected loss, in one flood.</source>
<extracomment>damage</extracomment>
<translation>Menghitung probabilitas tiap tingkat kerusakan dan ekspektasi kerugian untuk tiap bangunan dalam satu genangan.</translation>
</message>
<message>
<source>The loss on the 500-year map is not the 500-year loss, because that map joins the worst of many tsunamis. For losses with return periods, use the tool Annual loss.</source>
<extracomment>damage</extracomment>
<translation>Kerugian pada peta 500 tahunan bukanlah kerugian 500 tahunan, karena peta itu menggabungkan dampak terburuk dari banyak tsunami. Untuk kerugian dengan periode ulang, gunakan alat Kerugian tahunan.</translation>
</message>
<message>
<source>A point takes the value of its cell, and a footprint the highest value of the land under it. A building on nodata or outside the map is unknown, and never dry. Shaking is left out.</source>
<extracomment>damage</extracomment>
<translation>Titik memakai nilai selnya, dan tapak bangunan memakai nilai tertinggi pada daratan di bawahnya. Bangunan di atas nodata atau di luar peta berstatus tidak diketahui, dan tidak pernah dianggap kering. Guncangan gempa tidak diperhitungkan.</translation>
</message>
<message>
<source>fragility, Suppasri, Hazus, damage states, vulnerability, loss</source>
<extracomment>damage</extracomment>
<translation>kerapuhan, fragilitas, Suppasri, Hazus, tingkat kerusakan, kerentanan, kerugian</translation>
</message>
<message>
<source>Transects or run-up</source>
<extracomment>energy_grade_line</extracomment>
<translation>Transek atau run-up</translation>
</message>
<message>
<source>The layer from Run-up on transects, whose run-up gives the inundation limit. With a raster of flow depth, any lines from the sea to the land will do.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Layer dari Run-up pada transek, yang run-up-nya menentukan batas genangan. Dengan raster kedalaman aliran, garis apa pun dari laut ke darat dapat dipakai.</translation>
</message>
<message>
<source>Flow depth that gives the inundation limit</source>
<extracomment>energy_grade_line</extracomment>
<translation>Kedalaman aliran yang menentukan batas genangan</translation>
</message>
<message>
<source>Froude number at the shoreline</source>
<extracomment>energy_grade_line</extracomment>
<translation>Bilangan Froude di garis pantai</translation>
</message>
<message>
<source>Spacing of the results (m)</source>
<extracomment>energy_grade_line</extracomment>
<translation>Jarak antarhasil (m)</translation>
</message>
<message>
<source>Transect to plot</source>
<extracomment>energy_grade_line</extracomment>
<translation>Transek untuk grafik</translation>
</message>
<message>
<source>Longest step (m)</source>
<extracomment>energy_grade_line</extracomment>
<translation>Langkah terpanjang (m)</translation>
</message>
<message>
<source>Depth and speed</source>
<extracomment>energy_grade_line</extracomment>
<translation>Kedalaman dan kecepatan</translation>
</message>
<message>
<source>Plot</source>
<extracomment>energy_grade_line</extracomment>
<translation>Grafik</translation>
</message>
<message>
<source>In place of transects, a table of distance inland and elevation. Its last row is the inundation limit. It may have a column manning.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Tabel jarak ke darat dan elevasi, sebagai pengganti transek. Baris terakhirnya adalah batas genangan. Tabel ini boleh memiliki kolom manning.</translation>
</message>
<message>
<source>A raster of flow depth, such as a hazard map. The limit is where a transect first leaves the flood.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Raster kedalaman aliran, misalnya peta bahaya. Batasnya adalah tempat transek pertama kali keluar dari genangan.</translation>
</message>
<message>
<source>The ground, for lines that have no profile in their Z.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Permukaan tanah, untuk garis yang tidak memuat profil pada nilai Z-nya.</translation>
</message>
<message>
<source>The friction of the land. Here a greater n gives a deeper and faster flow, because the water must still reach the limit.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Gesekan daratan. Di sini n yang lebih besar menghasilkan aliran yang lebih dalam dan lebih cepat, karena air tetap harus mencapai batas genangan.</translation>
</message>
<message>
<source>The coefficient alpha. The Froude number falls from it to 0 at the limit.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Koefisien alpha. Bilangan Froude turun dari nilai ini sampai 0 di batas genangan.</translation>
</message>
<message>
<source>The distance between the points on a transect, and between the rows that are added to a coarse profile. It does not change the result.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Jarak antartitik pada transek, dan antarbaris yang ditambahkan pada profil yang kasar. Jarak ini tidak mengubah hasil.</translation>
</message>
<message>
<source>The id of the transect to plot. By default it is the deepest at the shore.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Nilai id transek yang dibuat grafiknya. Secara default dipakai transek dengan aliran terdalam di pantai.</translation>
</message>
<message>
<source>Friction that varies along the transects. The number in --manning fills its gaps.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Gesekan yang berubah sepanjang transek. Angka pada --manning mengisi celah datanya.</translation>
</message>
<message>
<source>Choose this if another model's raster of flow depth has nodata on dry land.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Pilih ini jika raster kedalaman aliran dari model lain berisi nodata di daratan kering.</translation>
</message>
<message>
<source>For a profile. By default, rows up to 30.5 m apart are the steps of the calculation, and longer stretches are cut into steps of 5 cm. Transects always have the fine steps.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Untuk profil. Secara default, baris yang berjarak hingga 30.5 m menjadi langkah perhitungan, dan ruas yang lebih panjang dibagi menjadi langkah 5 cm. Transek selalu memakai langkah halus.</translation>
</message>
<message>
<source>Points along each transect, or a table for a profile. A CSV file serves for both.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Titik di sepanjang tiap transek, atau tabel untuk profil. File CSV dapat dipakai untuk keduanya.</translation>
</message>
<message>
<source>PNG files (*.png)</source>
<extracomment>energy_grade_line</extracomment>
<translation>File PNG (*.png)</translation>
</message>
<message>
<source>A picture of the ground, the water, the energy line and the speed.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Gambar permukaan tanah, air, garis energi, dan kecepatan.</translation>
</message>
<message>
<source>Depth at the shoreline (m)</source>
<extracomment>energy_grade_line</extracomment>
<translation>Kedalaman di garis pantai (m)</translation>
</message>
<message>
<source>Speed at the shoreline (m/s)</source>
<extracomment>energy_grade_line</extracomment>
<translation>Kecepatan di garis pantai (m/s)</translation>
</message>
<message>
<source>Energy grade line</source>
<extracomment>energy_grade_line</extracomment>
<translation>Garis energi</translation>
</message>
<message>
<source>Estimate the depth and the speed over land from the inundation limit, after ASCE 7.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Memperkirakan kedalaman dan kecepatan di darat dari batas genangan, mengacu pada ASCE 7.</translation>
</message>
<message>
<source>The energy of the flow is added up from the limit to the shoreline, along transects or on one profile. The tool does not claim to comply with the standard, and it applies none of the standard's limits on the design speed.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Energi aliran dijumlahkan dari batas genangan sampai garis pantai, di sepanjang transek atau pada satu profil. Alat ini tidak mengklaim memenuhi standar tersebut, dan tidak menerapkan satu pun batas kecepatan desain dari standar itu.</translation>
</message>
<message>
<source>ASCE 7, EGL, EGLA, velocity, design, loads, momentum flux</source>
<extracomment>energy_grade_line</extracomment>
<translation>ASCE 7, EGL, EGLA, kecepatan, desain, beban, fluks momentum</translation>
</message>
<message>
<source>Roads</source>
<extracomment>evacuate</extracomment>
<translation>Jalan</translation>
</message>
<message>
<source>Roads and paths, such as OpenStreetMap's. Lines join where they share a vertex. Ways that their tags close to walkers are left out.</source>
<extracomment>evacuate</extracomment>
<translation>Jalan dan jalan setapak, misalnya dari OpenStreetMap. Garis tersambung di tempat verteksnya sama. Jalan yang menurut tag-nya tertutup bagi pejalan kaki tidak disertakan.</translation>
</message>
<message>
<source>People</source>
<extracomment>evacuate</extracomment>
<translation>Penduduk</translation>
</message>
<message>
<source>Shelters</source>
<extracomment>evacuate</extracomment>
<translation>Tempat evakuasi</translation>
</message>
<message>
<source>Vertical refuges</source>
<extracomment>evacuate</extracomment>
<translation>Tempat evakuasi vertikal</translation>
</message>
<message>
<source>Field that counts the people</source>
<extracomment>evacuate</extracomment>
<translation>Kolom jumlah orang</translation>
</message>
<message>
<source>Delay before leaving (s)</source>
<extracomment>evacuate</extracomment>
<translation>Waktu tunda sebelum berangkat (s)</translation>
</message>
<message>
<source>Walking speed (m/s)</source>
<extracomment>evacuate</extracomment>
<translation>Kecepatan jalan kaki (m/s)</translation>
</message>
<message>
<source>Route</source>
<extracomment>evacuate</extracomment>
<translation>Jalur</translation>
</message>
<message>
<source>Test the whole way from door to shelter</source>
<extracomment>evacuate</extracomment>
<translation>Uji seluruh jalur dari pintu sampai tempat evakuasi</translation>
</message>
<message>
<source>Roads that never flood are safe</source>
<extracomment>evacuate</extracomment>
<translation>Jalan yang tidak pernah tergenang dianggap aman</translation>
</message>
<message>
<source>Bridges are out</source>
<extracomment>evacuate</extracomment>
<translation>Jembatan putus</translation>
</message>
<message>
<source>Time to climb a refuge (s)</source>
<extracomment>evacuate</extracomment>
<translation>Waktu menaiki tempat evakuasi vertikal (s)</translation>
</message>
<message>
<source>Meaning of nodata</source>
<extracomment>evacuate</extracomment>
<translation>Arti nodata</translation>
</message>
<message>
<source>Greatest distance from a road (m)</source>
<extracomment>evacuate</extracomment>
<translation>Jarak terjauh dari jalan (m)</translation>
</message>
<message>
<source>Join dead ends within (m)</source>
<extracomment>evacuate</extracomment>
<translation>Sambungkan jalan buntu dalam jarak (m)</translation>
</message>
<message>
<source>Scale of the further wait (s)</source>
<extracomment>evacuate</extracomment>
<translation>Skala waktu tunggu tambahan (s)</translation>
</message>
<message>
<source>Assumed share of the caught who die (fraction)</source>
<extracomment>evacuate</extracomment>
<translation>Asumsi proporsi yang meninggal di antara yang terkejar air (fraksi)</translation>
</message>
<message>
<source>Evacuation roads</source>
<extracomment>evacuate</extracomment>
<translation>Jalan untuk evakuasi</translation>
</message>
<message>
<source>Main routes</source>
<extracomment>evacuate</extracomment>
<translation>Jalur utama</translation>
</message>
<message>
<source>People's outcomes</source>
<extracomment>evacuate</extracomment>
<translation>Hasil evakuasi penduduk</translation>
</message>
<message>
<source>Use of the shelters</source>
<extracomment>evacuate</extracomment>
<translation>Pemakaian tempat evakuasi</translation>
</message>
<message>
<source>Points, buildings, census polygons, or a raster of people in each cell. A table needs the columns lon and lat.</source>
<extracomment>evacuate</extracomment>
<translation>Titik, bangunan, poligon sensus, atau raster jumlah orang per sel. Tabel harus memiliki kolom lon dan lat.</translation>
</message>
<message>
<source>Seconds from the earthquake until the land floods. A raster of the wave's arrival is not the same.</source>
<extracomment>evacuate</extracomment>
<translation>Waktu dalam detik sejak gempa sampai daratan tergenang. Ini tidak sama dengan raster waktu tiba gelombang.</translation>
</message>
<message>
<source>Assembly areas on high ground, at which a route ends.</source>
<extracomment>evacuate</extracomment>
<translation>Titik kumpul di tempat tinggi, yang menjadi akhir jalur.</translation>
</message>
<message>
<source>Towers and tall buildings that exist. They are safe for those who arrive before the water.</source>
<extracomment>evacuate</extracomment>
<translation>Menara dan gedung tinggi yang sudah ada. Tempat ini aman bagi orang yang tiba lebih dulu daripada air.</translation>
</message>
<message>
<source>By default it is one called people, population or residents. Without one, each point is one person.</source>
<extracomment>evacuate</extracomment>
<translation>Secara default dipakai kolom bernama people, population, atau residents. Tanpa kolom itu, tiap titik dihitung satu orang.</translation>
</message>
<message>
<source>The time from the earthquake until people set out.</source>
<extracomment>evacuate</extracomment>
<translation>Waktu sejak gempa sampai orang berangkat.</translation>
</message>
<message>
<source>Without a DEM it is the speed along every road. With one it is the speed on a gentle descent, and level ground is 16 % slower.</source>
<extracomment>evacuate</extracomment>
<translation>Tanpa DEM, ini adalah kecepatan di semua jalan. Dengan DEM, ini adalah kecepatan di turunan landai, dan kecepatan di tanah datar 16 % lebih rendah.</translation>
</message>
<message>
<source>best</source>
<extracomment>evacuate</extracomment>
<translation>best</translation>
</message>
<message>
<source>shortest</source>
<extracomment>evacuate</extracomment>
<translation>shortest</translation>
</message>
<message>
<source>The best route allows the latest departure. The shortest leads to the nearest shelter, wherever the water comes first.</source>
<extracomment>evacuate</extracomment>
<translation>Jalur terbaik (best) memungkinkan keberangkatan paling akhir. Jalur terpendek (shortest) menuju tempat evakuasi terdekat, tanpa melihat di mana air datang lebih dulu.</translation>
</message>
<message>
<source>Test the flood all along each road, and count each person's walk to the road. By default the flood is tested at the roads' vertices, and people start at the nearest.</source>
<extracomment>evacuate</extracomment>
<translation>Menguji genangan di sepanjang tiap jalan, dan menghitung perjalanan tiap orang menuju jalan. Secara default genangan diuji pada verteks jalan, dan orang berangkat dari verteks terdekat.</translation>
</message>
<message>
<source>A route may also end on any road that never floods, if the dry land there covers a hectare or more.</source>
<extracomment>evacuate</extracomment>
<translation>Jalur juga boleh berakhir di jalan mana pun yang tidak pernah tergenang, jika daratan kering di sana seluas satu hektare atau lebih.</translation>
</message>
<message>
<source>Leave out the roads that are marked as bridges.</source>
<extracomment>evacuate</extracomment>
<translation>Tidak menyertakan jalan yang ditandai sebagai jembatan.</translation>
</message>
<message>
<source>People must reach a refuge this long before the water does.</source>
<extracomment>evacuate</extracomment>
<translation>Orang harus tiba di tempat evakuasi vertikal sekian detik sebelum air tiba.</translation>
</message>
<message>
<source>dry</source>
<extracomment>evacuate</extracomment>
<translation>dry</translation>
</message>
<message>
<source>unknown</source>
<extracomment>evacuate</extracomment>
<translation>unknown</translation>
</message>
<message>
<source>What nodata means in the time of flooding. With auto it is unknown in a raster that marks dry land with 1e9, as the toolbox's own do. In any other it is dry.</source>
<extracomment>evacuate</extracomment>
<translation>Arti nodata pada waktu mulai tergenang. Dengan auto, nodata berarti tidak diketahui (unknown) pada raster yang menandai daratan kering dengan 1e9, seperti raster dari toolbox ini. Pada raster lain, nodata berarti kering (dry).</translation>
</message>
<message>
<source>People and shelters that are farther from every road are not joined to one.</source>
<extracomment>evacuate</extracomment>
<translation>Orang dan tempat evakuasi yang lebih jauh dari jarak ini terhadap semua jalan tidak disambungkan ke jalan.</translation>
</message>
<message>
<source>A dead end is joined to other roads that are this near it.</source>
<extracomment>evacuate</extracomment>
<translation>Ujung jalan buntu disambungkan ke jalan lain yang berada dalam jarak ini.</translation>
</message>
<message>
<source>Elevations, for the slopes of the roads. Without them, all roads are level.</source>
<extracomment>evacuate</extracomment>
<translation>Elevasi, untuk kemiringan jalan. Tanpa elevasi, semua jalan dianggap datar.</translation>
</message>
<message>
<source>People leave at different times. For the expected number caught, each waits for the delay, and then for a time that has a Rayleigh distribution of this scale.</source>
<extracomment>evacuate</extracomment>
<translation>Orang berangkat pada waktu yang berbeda-beda. Untuk ekspektasi jumlah yang terkejar air, tiap orang menunggu selama waktu tunda, lalu selama waktu yang berdistribusi Rayleigh dengan skala ini.</translation>
</message>
<message>
<source>Your own assumption. It is multiplied by the people caught.</source>
<extracomment>evacuate</extracomment>
<translation>Asumsi Anda sendiri. Nilai ini dikalikan dengan jumlah orang yang terkejar air.</translation>
</message>
<message>
<source>Every road on the map, drawn in the direction of escape, with the people on it.</source>
<extracomment>evacuate</extracomment>
<translation>Semua jalan pada peta, digambar searah evakuasi, beserta jumlah orang di jalan itu.</translation>
</message>
<message>
<source>The routes that carry many people, with arrows for a public map.</source>
<extracomment>evacuate</extracomment>
<translation>Jalur yang dilalui banyak orang, dengan panah untuk peta bagi masyarakat.</translation>
</message>
<message>
<source>Each person or building as a point, with its outcome.</source>
<extracomment>evacuate</extracomment>
<translation>Tiap orang atau bangunan sebagai titik, beserta hasil evakuasinya.</translation>
</message>
<message>
<source>Each shelter and refuge as a point, with the people who head for it.</source>
<extracomment>evacuate</extracomment>
<translation>Tiap tempat evakuasi dan tempat evakuasi vertikal sebagai titik, beserta jumlah orang yang menuju ke sana.</translation>
</message>
<message>
<source>People caught</source>
<extracomment>evacuate</extracomment>
<translation>Orang yang terkejar air</translation>
</message>
<message>
<source>People with an unknown outcome</source>
<extracomment>evacuate</extracomment>
<translation>Orang yang hasil evakuasinya tidak diketahui</translation>
</message>
<message>
<source>Evacuate by road</source>
<extracomment>evacuate</extracomment>
<translation>Evakuasi lewat jalan</translation>
</message>
<message>
<source>Find who can walk to safety ahead of the water, by which roads, and how fast they must go.</source>
<extracomment>evacuate</extracomment>
<translation>Menentukan siapa yang dapat berjalan kaki ke tempat aman sebelum air datang, lewat jalan mana, dan seberapa cepat mereka harus bergerak.</translation>
</message>
<message>
<source>Each road gets its direction of escape, the least speed that beats the wave, and the latest departure. The model has no crowding and no cars.</source>
<extracomment>evacuate</extracomment>
<translation>Untuk tiap jalan dihitung arah evakuasi, kecepatan minimum untuk mendahului gelombang, dan waktu berangkat paling akhir. Model ini tidak memperhitungkan kerumunan dan mobil.</translation>
</message>
<message>
<source>evacuation, routes, beat the wave, network, OpenStreetMap, shelters, casualties</source>
<extracomment>evacuate</extracomment>
<translation>evakuasi, jalur, rute, mendahului gelombang, jaringan, OpenStreetMap, tempat evakuasi, korban</translation>
</message>
<message>
<source>Flood depths</source>
<extracomment>exposure</extracomment>
<translation>Kedalaman genangan</translation>
</message>
<message>
<source>Rasters of flow depth, such as the flood maps of several return periods.</source>
<extracomment>exposure</extracomment>
<translation>Raster kedalaman aliran, misalnya peta genangan untuk beberapa periode ulang.</translation>
</message>
<message>
<source>Assets</source>
<extracomment>exposure</extracomment>
<translation>Aset</translation>
</message>
<message>
<source>Districts</source>
<extracomment>exposure</extracomment>
<translation>Wilayah</translation>
</message>
<message>
<source>Field of the district's name</source>
<extracomment>exposure</extracomment>
<translation>Kolom nama wilayah</translation>
</message>
<message>
<source>More fields to sum</source>
<extracomment>exposure</extracomment>
<translation>Kolom lain yang dijumlahkan</translation>
</message>
<message>
<source>Walking time</source>
<extracomment>exposure</extracomment>
<translation>Waktu jalan kaki</translation>
</message>
<message>
<source>Polygons are</source>
<extracomment>exposure</extracomment>
<translation>Jenis poligon</translation>
</message>
<message>
<source>Buildings that house the people</source>
<extracomment>exposure</extracomment>
<translation>Bangunan tempat tinggal penduduk</translation>
</message>
<message>
<source>Exposure</source>
<extracomment>exposure</extracomment>
<translation>Keterpaparan</translation>
</message>
<message>
<source>Exposure by district</source>
<extracomment>exposure</extracomment>
<translation>Keterpaparan per wilayah</translation>
</message>
<message>
<source>Layers of points, lines or polygons, tables with lon and lat, or rasters of people in each cell. Fields called people, population or residents, and value, are summed.</source>
<extracomment>exposure</extracomment>
<translation>Layer titik, garis, atau poligon, tabel dengan lon dan lat, atau raster jumlah orang per sel. Kolom bernama people, population, atau residents, serta kolom value, dijumlahkan.</translation>
</message>
<message>
<source>Polygons by which the sums are divided.</source>
<extracomment>exposure</extracomment>
<translation>Poligon yang dipakai untuk merinci jumlah.</translation>
</message>
<message>
<source>By default it is the field called name.</source>
<extracomment>exposure</extracomment>
<translation>Secara default dipakai kolom bernama name.</translation>
</message>
<message>
<source>Fields of the assets, such as beds or pupils. Each gives a column that starts with sum.</source>
<extracomment>exposure</extracomment>
<translation>Kolom pada aset, misalnya jumlah tempat tidur atau murid. Masing-masing menghasilkan kolom yang berawalan sum.</translation>
</message>
<message>
<source>The raster from the tool Walking time. The sums are then divided by it too.</source>
<extracomment>exposure</extracomment>
<translation>Raster dari alat Waktu jalan kaki. Dengan raster ini, jumlah juga dirinci menurut waktu jalan kaki.</translation>
</message>
<message>
<source>footprints</source>
<extracomment>exposure</extracomment>
<translation>footprints</translation>
</message>
<message>
<source>areas</source>
<extracomment>exposure</extracomment>
<translation>areas</translation>
</message>
<message>
<source>A footprint counts whole, and an area is spread evenly. By default the polygons of a layer are areas if half of them are larger than 5,000 square metres.</source>
<extracomment>exposure</extracomment>
<translation>Tapak bangunan (footprints) dihitung utuh, sedangkan isi area (areas) disebar merata. Secara default poligon suatu layer dianggap area jika separuh dari poligon itu lebih luas dari 5000 meter persegi.</translation>
</message>
<message>
<source>The sums of a census polygon are shared among these, if it holds any.</source>
<extracomment>exposure</extracomment>
<translation>Jumlah pada poligon sensus dibagikan ke bangunan ini, jika ada yang terletak di dalamnya.</translation>
</message>
<message>
<source>A table with a row for each flood, layer, district and class of depth.</source>
<extracomment>exposure</extracomment>
<translation>Tabel dengan satu baris untuk tiap genangan, layer, wilayah, dan kelas kedalaman.</translation>
</message>
<message>
<source>The districts, with what the last flood covers in each.</source>
<extracomment>exposure</extracomment>
<translation>Wilayah, beserta apa yang terkena genangan terakhir di tiap wilayah.</translation>
</message>
<message>
<source>Flooded assets</source>
<extracomment>exposure</extracomment>
<translation>Aset tergenang</translation>
</message>
<message>
<source>People on flooded land</source>
<extracomment>exposure</extracomment>
<translation>Penduduk di daratan tergenang</translation>
</message>
<message>
<source>Assets where the flood is unknown</source>
<extracomment>exposure</extracomment>
<translation>Aset di tempat yang genangannya tidak diketahui</translation>
</message>
<message>
<source>Count the people, buildings, roads and other assets in each class of flow depth.</source>
<extracomment>exposure</extracomment>
<translation>Menghitung penduduk, bangunan, jalan, dan aset lain pada tiap kelas kedalaman aliran.</translation>
</message>
<message>
<source>A point takes the depth of its cell, and a footprint the greatest depth under it. Lines are cut at the cells. Census polygons and population grids are spread evenly over their land. An asset on nodata or outside the map is unknown, and never dry.</source>
<extracomment>exposure</extracomment>
<translation>Titik memakai kedalaman selnya, dan tapak bangunan memakai kedalaman terbesar di bawahnya. Garis dipotong pada batas sel. Isi poligon sensus dan grid penduduk disebar merata di daratannya. Aset di atas nodata atau di luar peta berstatus tidak diketahui, dan tidak pernah dianggap kering.</translation>
</message>
<message>
<source>people, buildings, roads, population grid, districts, depth classes, count</source>
<extracomment>exposure</extracomment>
<translation>penduduk, bangunan, jalan, grid penduduk, wilayah, kelas kedalaman, jumlah</translation>
</message>
<message>
<source>The catalog from the tool Scenarios, or any catalog of flood rasters.</source>
<extracomment>loss</extracomment>
<translation>Katalog dari alat Skenario, atau katalog raster genangan apa pun.</translation>
</message>
<message>
<source>The rows are hazard maps</source>
<extracomment>loss</extracomment>
<translation>Barisnya adalah peta bahaya</translation>
</message>
<message>
<source>By default they are 100, 250, 500, 1000 and 2500 years.</source>
<extracomment>loss</extracomment>
<translation>Secara default nilainya 100, 250, 500, 1000, dan 2500 tahun.</translation>
</message>
<message>
<source>Choose this if you have only hazard maps. Give each a row with its return period. The annual loss is then a rough estimate.</source>
<extracomment>loss</extracomment>
<translation>Pilih ini jika Anda hanya memiliki peta bahaya. Beri tiap peta satu baris dengan periode ulangnya. Dalam hal ini kerugian tahunan hanya berupa perkiraan kasar.</translation>
</message>
<message>
<source>Average annual loss</source>
<extracomment>loss</extracomment>
<translation>Kerugian tahunan rata-rata</translation>
</message>
<message>
<source>Loss by event</source>
<extracomment>loss</extracomment>
<translation>Kerugian per kejadian</translation>
</message>
<message>
<source>Loss exceedance curve</source>
<extracomment>loss</extracomment>
<translation>Kurva kerugian terlampaui</translation>
</message>
<message>
<source>Annual loss by building</source>
<extracomment>loss</extracomment>
<translation>Kerugian tahunan per bangunan</translation>
</message>
<message>
<source>Annual loss</source>
<extracomment>loss</extracomment>
<translation>Kerugian tahunan</translation>
</message>
<message>
<source>Compute the loss of each tsunami of a catalog, the annual average and the exceedance curve.</source>
<extracomment>loss</extracomment>
<translation>Menghitung kerugian akibat tiap tsunami dalam katalog, rata-rata tahunannya, dan kurva kerugian terlampaui.</translation>
</message>
<message>
<source>The loss for a return period comes from whole tsunamis. It is not the loss on the flood map of that period, which joins the worst of many. Give the same tide and logic tree as you gave to the tool Hazard curves, and the DEMs, so that buildings at sea are found.</source>
<extracomment>loss</extracomment>
<translation>Kerugian untuk suatu periode ulang dihitung dari tiap tsunami secara utuh. Ini bukan kerugian pada peta genangan periode itu, yang menggabungkan dampak terburuk dari banyak tsunami. Berikan pasut dan pohon logika yang sama dengan yang Anda berikan ke alat Kurva bahaya. Berikan juga DEM agar bangunan yang terletak di laut dapat dikenali.</translation>
</message>
<message>
<source>risk, AAL, average annual loss, exceedance curve, probable maximum loss, fragility</source>
<extracomment>loss</extracomment>
<translation>risiko, AAL, kerugian tahunan rata-rata, kurva kerugian terlampaui, kerugian maksimum yang mungkin, kerapuhan</translation>
</message>
<message>
<source>Number of refuges</source>
<extracomment>site_refuges</extracomment>
<translation>Jumlah tempat evakuasi vertikal</translation>
</message>
<message>
<source>Fewer are chosen if no further site saves anyone.</source>
<extracomment>site_refuges</extracomment>
<translation>Yang dipilih lebih sedikit jika tidak ada lagi lokasi yang dapat menyelamatkan orang.</translation>
</message>
<message>
<source>Candidate sites</source>
<extracomment>site_refuges</extracomment>
<translation>Calon lokasi</translation>
</message>
<message>
<source>People that a refuge holds</source>
<extracomment>site_refuges</extracomment>
<translation>Kapasitas satu tempat evakuasi vertikal (orang)</translation>
</message>
<message>
<source>Field of the capacities</source>
<extracomment>site_refuges</extracomment>
<translation>Kolom kapasitas</translation>
</message>
<message>
<source>Flood</source>
<extracomment>site_refuges</extracomment>
<translation>Genangan</translation>
</message>
<message>
<source>Longest walk allowed (s)</source>
<extracomment>site_refuges</extracomment>
<translation>Waktu jalan kaki terlama yang diizinkan (s)</translation>
</message>
<message>
<source>Scheme of the land cover</source>
<extracomment>site_refuges</extracomment>
<translation>Skema tutupan lahan</translation>
</message>
<message>
<source>Speed conservation values</source>
<extracomment>site_refuges</extracomment>
<translation>Nilai konservasi kecepatan</translation>
</message>
<message>
<source>Barriers</source>
<extracomment>site_refuges</extracomment>
<translation>Penghalang</translation>
</message>
<message>
<source>The speed is that on level ground</source>
<extracomment>site_refuges</extracomment>
<translation>Kecepatan berlaku untuk tanah datar</translation>
</message>
<message>
<source>Neighbours of a cell</source>
<extracomment>site_refuges</extracomment>
<translation>Jumlah tetangga sel</translation>
</message>
<message>
<source>Smallest safe area (m2)</source>
<extracomment>site_refuges</extracomment>
<translation>Luas area aman terkecil (m2)</translation>
</message>
<message>
<source>Freeboard (m)</source>
<extracomment>site_refuges</extracomment>
<translation>Tinggi jagaan (m)</translation>
</message>
<message>
<source>Nodata in the flood is dry land</source>
<extracomment>site_refuges</extracomment>
<translation>Nodata pada genangan adalah daratan kering</translation>
</message>
<message>
<source>Sites for refuges</source>
<extracomment>site_refuges</extracomment>
<translation>Lokasi tempat evakuasi vertikal</translation>
</message>
<message>
<source>Over the terrain they may be left out. Each flooded hectare is then one person.</source>
<extracomment>site_refuges</extracomment>
<translation>Untuk evakuasi lintas medan, masukan ini boleh dikosongkan. Tiap hektare yang tergenang lalu dihitung satu orang.</translation>
</message>
<message>
<source>Buildings or plots that could be refuges. By default, points on land that floods are tried.</source>
<extracomment>site_refuges</extracomment>
<translation>Bangunan atau bidang tanah yang dapat menjadi tempat evakuasi vertikal. Secara default yang dicoba adalah titik-titik di daratan yang tergenang.</translation>
</message>
<message>
<source>It applies to each candidate that has no capacity of its own. By default there is no limit.</source>
<extracomment>site_refuges</extracomment>
<translation>Nilai ini berlaku untuk tiap calon lokasi yang tidak memiliki kapasitas sendiri. Secara default tidak ada batas.</translation>
</message>
<message>
<source>The candidates' field with the people that each holds. By default it is one called capacity.</source>
<extracomment>site_refuges</extracomment>
<translation>Kolom berisi jumlah orang yang dapat ditampung tiap calon lokasi. Secara default dipakai kolom bernama capacity.</translation>
</message>
<message>
<source>Elevations, for the slopes. Without them, all roads are level.</source>
<extracomment>site_refuges</extracomment>
<translation>Elevasi, untuk kemiringan. Tanpa elevasi, semua jalan dianggap datar.</translation>
</message>
<message>
<source>Flow depths. With them people walk over the terrain, and not only along roads.</source>
<extracomment>site_refuges</extracomment>
<translation>Kedalaman aliran. Dengan masukan ini orang berjalan melintasi medan, tidak hanya menyusuri jalan.</translation>
</message>
<message>
<source>Over the terrain, people count as caught if their walk and climb take longer.</source>
<extracomment>site_refuges</extracomment>
<translation>Pada evakuasi lintas medan, orang dihitung terkejar air jika waktu berjalan dan naiknya lebih lama dari ini.</translation>
</message>
<message>
<source>A raster of classes, which slow walkers or stop them. Without it, all land is as quick as a road.</source>
<extracomment>site_refuges</extracomment>
<translation>Raster berisi kelas yang memperlambat atau menghentikan pejalan kaki. Tanpa raster ini, semua daratan dapat dilalui secepat di jalan.</translation>
</message>
<message>
<source>values</source>
<extracomment>site_refuges</extracomment>
<translation>values</translation>
</message>
<message>
<source>The codes of the land cover. By default it is the scheme that they fit. Choose values if the raster holds speed conservation values itself.</source>
<extracomment>site_refuges</extracomment>
<translation>Kode tutupan lahan. Secara default dipakai skema yang cocok dengan kode itu. Pilih values jika raster itu sendiri berisi nilai konservasi kecepatan.</translation>
</message>
<message>
<source>The columns code and scv. A speed conservation value is 1 on a road, and 0 where nobody can pass. With a scheme, the table need only hold the codes that differ.</source>
<extracomment>site_refuges</extracomment>
<translation>Kolom code dan scv. Nilai konservasi kecepatan adalah 1 di jalan dan 0 di tempat yang tidak dapat dilalui. Jika ada skema, tabel cukup memuat kode yang nilainya berbeda.</translation>
</message>
<message>
<source>Buildings, fences and rivers that nobody can cross.</source>
<extracomment>site_refuges</extracomment>
<translation>Bangunan, pagar, dan sungai yang tidak dapat dilintasi.</translation>
</message>
<message>
<source>Take the speed as that on a level road instead.</source>
<extracomment>site_refuges</extracomment>
<translation>Menganggap kecepatan tersebut sebagai kecepatan di jalan datar.</translation>
</message>
<message>
<source>The directions of a step: 8 or 16. They overstate a distance by up to 8.2 % and 2.7 %.</source>
<extracomment>site_refuges</extracomment>
<translation>Jumlah arah langkah: 8 atau 16. Jarak yang dihitung menjadi terlalu panjang, masing-masing hingga 8.2 % dan 2.7 %.</translation>
</message>
<message>
<source>A smaller patch of dry land is not safe. By default it is four cells of the flood, and at least 250 m2. For a public map, give 10,000 or more.</source>
<extracomment>site_refuges</extracomment>
<translation>Petak daratan kering yang lebih kecil tidak aman. Secara default luasnya empat sel genangan, dan sekurang-kurangnya 250 m2. Untuk peta bagi masyarakat, berikan 10000 atau lebih.</translation>
</message>
<message>
<source>Dry land is safe only if it is this high above the nearest flood water.</source>
<extracomment>site_refuges</extracomment>
<translation>Daratan kering hanya aman jika berada setinggi ini di atas air genangan terdekat.</translation>
</message>
<message>
<source>By default it is that of the DEM or of the flood, whichever is finer.</source>
<extracomment>site_refuges</extracomment>
<translation>Secara default dipakai ukuran sel DEM atau genangan, mana yang lebih halus.</translation>
</message>
<message>
<source>Some models write nodata where land stays dry. Choose this for their floods. Otherwise people may cross such land, but are not safe on it.</source>
<extracomment>site_refuges</extracomment>
<translation>Sebagian model menulis nodata di daratan yang tetap kering. Pilih ini untuk genangan dari model seperti itu. Jika tidak, orang boleh melintasi daratan itu, tetapi tidak dianggap aman di sana.</translation>
</message>
<message>
<source>The chosen sites, in order.</source>
<extracomment>site_refuges</extracomment>
<translation>Lokasi yang terpilih, sesuai urutan.</translation>
</message>
<message>
<source>People saved</source>
<extracomment>site_refuges</extracomment>
<translation>Orang yang terselamatkan</translation>
</message>
<message>
<source>People caught today</source>
<extracomment>site_refuges</extracomment>
<translation>Orang yang terkejar air pada kondisi saat ini</translation>
</message>
<message>
<source>People still caught</source>
<extracomment>site_refuges</extracomment>
<translation>Orang yang masih terkejar air</translation>
</message>
<message>
<source>Site refuges</source>
<extracomment>site_refuges</extracomment>
<translation>Pilih lokasi evakuasi vertikal</translation>
</message>
<message>
<source>Find where vertical evacuation refuges would save the most people.</source>
<extracomment>site_refuges</extracomment>
<translation>Mencari lokasi tempat evakuasi vertikal yang akan menyelamatkan paling banyak orang.</translation>
</message>
<message>
<source>The sites are chosen one at a time. Each is the candidate that saves the most of the people who would still be caught.</source>
<extracomment>site_refuges</extracomment>
<translation>Lokasi dipilih satu per satu. Setiap kali, yang dipilih adalah calon yang menyelamatkan paling banyak orang di antara mereka yang masih akan terkejar air.</translation>
</message>
<message>
<source>For walks along roads, give the inputs of the tool Evacuate. For walks over the terrain, give those of the tool Walking time to safety, with a time of flooding or a longest walk. With neither, the sites make the longest walk as short as the tool can.</source>
<extracomment>site_refuges</extracomment>
<translation>Untuk evakuasi lewat jalan, berikan masukan alat Evakuasi lewat jalan. Untuk evakuasi lintas medan, berikan masukan alat Waktu jalan kaki ke tempat aman, dengan waktu mulai tergenang atau waktu jalan kaki terlama. Tanpa kedua waktu itu, alat memilih lokasi yang sedapat mungkin mempersingkat waktu jalan kaki terlama.</translation>
</message>
<message>
<source>vertical evacuation, towers, shelters, capacity, location</source>
<extracomment>site_refuges</extracomment>
<translation>evakuasi vertikal, menara, tempat evakuasi, shelter, kapasitas, lokasi</translation>
</message>
<message>
<source>Refuges</source>
<extracomment>walk_time</extracomment>
<translation>Tempat evakuasi vertikal</translation>
</message>
<message>
<source>Nodata in the time of flooding</source>
<extracomment>walk_time</extracomment>
<translation>Nodata pada waktu mulai tergenang</translation>
</message>
<message>
<source>Evacuation zones</source>
<extracomment>walk_time</extracomment>
<translation>Zona evakuasi</translation>
</message>
<message>
<source>Time to spare</source>
<extracomment>walk_time</extracomment>
<translation>Sisa waktu</translation>
</message>
<message>
<source>People's walks</source>
<extracomment>walk_time</extracomment>
<translation>Perjalanan penduduk</translation>
</message>
<message>
<source>Table by walking time</source>
<extracomment>walk_time</extracomment>
<translation>Tabel menurut waktu jalan kaki</translation>
</message>
<message>
<source>Flow depth or zeta, of one flood or of a hazard map. Land with a depth of 0 is dry.</source>
<extracomment>walk_time</extracomment>
<translation>Kedalaman aliran atau zeta, dari satu genangan atau dari peta bahaya. Daratan dengan kedalaman 0 berarti kering.</translation>
</message>
<message>
<source>Lines on which people walk at full speed. They lead over water and through barriers.</source>
<extracomment>walk_time</extracomment>
<translation>Garis tempat orang berjalan dengan kecepatan penuh. Garis ini dapat melintasi air dan menembus penghalang.</translation>
</message>
<message>
<source>Towers, tall buildings and other places in the flood at which a walk may end.</source>
<extracomment>walk_time</extracomment>
<translation>Menara, gedung tinggi, dan tempat lain di dalam genangan yang dapat menjadi akhir perjalanan.</translation>
</message>
<message>
<source>The speed on a gentle descent, as in Tobler's hiking function. Level ground is 16 % slower. A slow walk is 0.91 m/s, and a slow run 1.79.</source>
<extracomment>walk_time</extracomment>
<translation>Kecepatan di turunan landai, seperti pada fungsi jalan kaki Tobler. Kecepatan di tanah datar 16 % lebih rendah. Kecepatan berjalan lambat adalah 0.91 m/s, dan berlari lambat 1.79.</translation>
</message>
<message>
<source>No road leads over water, and nobody can cross where a bridge stood.</source>
<extracomment>walk_time</extracomment>
<translation>Tidak ada jalan yang melintasi air, dan tidak ada yang dapat menyeberang di bekas jembatan.</translation>
</message>
<message>
<source>It is added to each walk that ends at a refuge.</source>
<extracomment>walk_time</extracomment>
<translation>Waktu ini ditambahkan pada tiap perjalanan yang berakhir di tempat evakuasi vertikal.</translation>
</message>
<message>
<source>The time from the earthquake until people set out. It changes the time to spare, and not the walking time.</source>
<extracomment>walk_time</extracomment>
<translation>Waktu sejak gempa sampai orang berangkat. Nilai ini mengubah sisa waktu, bukan waktu jalan kaki.</translation>
</message>
<message>
<source>As in the tool Evacuate.</source>
<extracomment>walk_time</extracomment>
<translation>Sama seperti pada alat Evakuasi lewat jalan.</translation>
</message>
<message>
<source>Seconds to safety. Safe ground has 0, and ground with no route has 1e9.</source>
<extracomment>walk_time</extracomment>
<translation>Waktu ke tempat aman dalam detik. Daerah aman bernilai 0, dan daerah tanpa jalur bernilai 1e9.</translation>
</message>
<message>
<source>Polygons of the safe ground and of each class of walking time, for a public map.</source>
<extracomment>walk_time</extracomment>
<translation>Poligon daerah aman dan tiap kelas waktu jalan kaki, untuk peta bagi masyarakat.</translation>
</message>
<message>
<source>Seconds that people could wait after the delay, on the best route. It is negative where they are caught. It needs a time of flooding.</source>
<extracomment>walk_time</extracomment>
<translation>Berapa detik orang masih dapat menunggu setelah waktu tunda, pada jalur terbaik. Nilainya negatif di tempat orang terkejar air. Keluaran ini memerlukan waktu mulai tergenang.</translation>
</message>
<message>
<source>The people, with the fields `walk_s` and `status`. A time of flooding adds `spare_s` and `caught`.</source>
<extracomment>walk_time</extracomment>
<translation>Penduduk, dengan kolom `walk_s` dan `status`. Jika ada waktu mulai tergenang, ditambahkan `spare_s` dan `caught`.</translation>
</message>
<message>
<source>The area and the people in each class of walking time.</source>
<extracomment>walk_time</extracomment>
<translation>Luas dan jumlah orang pada tiap kelas waktu jalan kaki.</translation>
</message>
<message>
<source>Longest walk (s)</source>
<extracomment>walk_time</extracomment>
<translation>Waktu jalan kaki terlama (s)</translation>
</message>
<message>
<source>Cells with no route</source>
<extracomment>walk_time</extracomment>
<translation>Sel tanpa jalur</translation>
</message>
<message>
<source>Walking time to safety</source>
<extracomment>walk_time</extracomment>
<translation>Waktu jalan kaki ke tempat aman</translation>
</message>
<message>
<source>Map how long it takes to walk out of a flood, over the terrain and its land cover.</source>
<extracomment>walk_time</extracomment>
<translation>Memetakan waktu yang diperlukan untuk berjalan keluar dari genangan, melintasi medan dan tutupan lahannya.</translation>
</message>
<message>
<source>Each walk takes the quickest way to dry land or to a refuge. Slopes and land cover slow it, and the sea stops it. Land that was not modelled, and the edge of the map, are never safe.</source>
<extracomment>walk_time</extracomment>
<translation>Tiap perjalanan menempuh jalur tercepat ke daratan kering atau tempat evakuasi vertikal. Lereng dan tutupan lahan memperlambatnya, dan laut menghentikannya. Daratan yang tidak dimodelkan dan tepi peta tidak pernah dianggap aman.</translation>
</message>
<message>
<source>With a time of flooding, the tool also finds how long people can wait and still stay ahead of the water. It knows nothing of crowds, debris or darkness.</source>
<extracomment>walk_time</extracomment>
<translation>Dengan waktu mulai tergenang, alat ini juga menghitung berapa lama orang dapat menunggu dan tetap mendahului air. Alat ini tidak memperhitungkan kerumunan, puing, atau kegelapan.</translation>
</message>
<message>
<source>evacuation, pedestrian, least cost, Tobler, safe zone, refuge, bridges</source>
<extracomment>walk_time</extracomment>
<translation>evakuasi, pejalan kaki, biaya terkecil, Tobler, zona aman, tempat evakuasi vertikal, jembatan</translation>
</message>
<message>
<source>It receives the maps. Its folder inputs holds the study file, the DEMs, the town, and an invented catalog with which to try the single tools.</source>
<extracomment>demo</extracomment>
<translation>Folder ini akan berisi peta. Subfolder inputs memuat file kajian, DEM, kota, dan katalog fiktif untuk mencoba tiap alat.</translation>
</message>
<message>
<source>QGIS project</source>
<extracomment>demo</extracomment>
<translation>Proyek QGIS</translation>
</message>
<message>
<source>Hazard maps</source>
<extracomment>demo</extracomment>
<translation>Peta bahaya</translation>
</message>
<message>
<source>Picture of the maps</source>
<extracomment>demo</extracomment>
<translation>Gambar peta</translation>
</message>
<message>
<source>Map of the rarest flood (PDF)</source>
<extracomment>demo</extracomment>
<translation>Peta genangan yang paling jarang (PDF)</translation>
</message>
<message>
<source>Evacuation sheet (PDF)</source>
<extracomment>demo</extracomment>
<translation>Lembar evakuasi (PDF)</translation>
</message>
<message>
<source>Demo on an invented coast</source>
<extracomment>demo</extracomment>
<translation>Demo di pantai fiktif</translation>
</message>
<message>
<source>Run a whole study of an invented town, from its DEMs to its evacuation and its losses.</source>
<extracomment>demo</extracomment>
<translation>Menjalankan kajian lengkap untuk kota fiktif, dari DEM hingga evakuasi dan kerugiannya.</translation>
</message>
<message>
<source>The town lies on an invented island in the real ocean, near the New Hebrides trench. The demo runs the tools Prepare DEMs, New study and Whole study, and uses no network. To be quick, it has one source zone and a very small sample, so its grade is a screening. The tide is that of Crescent City, California.</source>
<extracomment>demo</extracomment>
<translation>Kota ini terletak di pulau fiktif di samudra nyata, dekat Palung Hebrides Baru. Demo menjalankan alat Siapkan DEM, Kajian baru, dan Kajian lengkap, tanpa memakai jaringan. Agar cepat, demo hanya memiliki satu zona sumber dan sampel yang sangat kecil, sehingga tingkat mutunya adalah kajian awal. Pasutnya berasal dari Crescent City, California.</translation>
</message>
<message>
<source>example, tutorial, first run, sample</source>
<extracomment>demo</extracomment>
<translation>contoh, tutorial, pemakaian pertama, sampel</translation>
</message>
<message>
<source>Area</source>
<extracomment>download</extracomment>
<translation>Wilayah</translation>
</message>
<message>
<source>The town and its shore. In QGIS, draw a box on the map or take a layer's extent. Elsewhere, give a polygon layer, or west,south,east,north in degrees.</source>
<extracomment>download</extracomment>
<translation>Kota dan pantainya. Di QGIS, gambar kotak pada peta atau pakai cakupan suatu layer. Di luar QGIS, berikan layer poligon, atau barat,selatan,timur,utara dalam derajat.</translation>
</message>
<message>
<source>What to download</source>
<extracomment>download</extracomment>
<translation>Data yang diunduh</translation>
</message>
<message>
<source>Download now, under the listed licences</source>
<extracomment>download</extracomment>
<translation>Unduh sekarang, sesuai lisensi yang tercantum</translation>
</message>
<message>
<source>Table of services</source>
<extracomment>download</extracomment>
<translation>Tabel layanan</translation>
</message>
<message>
<source>Download again what is cached</source>
<extracomment>download</extracomment>
<translation>Unduh ulang data yang ada di cache</translation>
</message>
<message>
<source>Any of ocean, shelf, coast, land, tide, cover, people, buildings and roads. The default is all, which means these nine. Add world for the ocean of the whole Earth, which is 466 MB.</source>
<extracomment>download</extracomment>
<translation>Pilih dari ocean, shelf, coast, land, tide, cover, people, buildings, dan roads. Nilai default adalah all, yaitu kesembilannya. Tambahkan world untuk samudra seluruh Bumi, yang berukuran 466 MB.</translation>
</message>
<message>
<source>Without it nothing is downloaded. On a terminal the tool then asks.</source>
<extracomment>download</extracomment>
<translation>Tanpa opsi ini tidak ada yang diunduh. Di terminal, alat akan meminta persetujuan.</translation>
</message>
<message>
<source>A TOML file with the addresses that differ from the built-in ones. The variable TSUNAMI_TOOLBOX_SERVICES can name one too.</source>
<extracomment>download</extracomment>
<translation>File TOML berisi alamat yang berbeda dari alamat bawaan. File ini juga dapat ditentukan dengan variabel TSUNAMI_TOOLBOX_SERVICES.</translation>
</message>
<message>
<source>Where the servers' replies are kept between runs. By default it is in the user's cache folder.</source>
<extracomment>download</extracomment>
<translation>Tempat menyimpan respons server untuk proses berikutnya. Secara default letaknya di folder cache pengguna.</translation>
</message>
<message>
<source>Ask the servers again, although the cache has their replies.</source>
<extracomment>download</extracomment>
<translation>Meminta ulang ke server, meskipun responsnya sudah ada di cache.</translation>
</message>
<message>
<source>It gets a file for each kind of data, and downloads.json with their sources. Earlier downloads of the same area stay, unless they are downloaded again.</source>
<extracomment>download</extracomment>
<translation>Folder ini akan berisi satu file untuk tiap jenis data, dan downloads.json yang memuat sumbernya. Unduhan sebelumnya untuk wilayah yang sama tetap ada, kecuali jika diunduh ulang.</translation>
</message>
<message>
<source>Expected download (MB)</source>
<extracomment>download</extracomment>
<translation>Perkiraan unduhan (MB)</translation>
</message>
<message>
<source>List of downloads</source>
<extracomment>download</extracomment>
<translation>Daftar unduhan</translation>
</message>
<message>
<source>Download data</source>
<extracomment>download</extracomment>
<translation>Unduh data</translation>
</message>
<message>
<source>Download public DEMs from the ocean to a town, with its tide, people, buildings and roads.</source>
<extracomment>download</extracomment>
<translation>Mengunduh DEM publik dari samudra hingga suatu kota, beserta pasut, penduduk, bangunan, dan jalannya.</translation>
</message>
<message>
<source>At first it only lists the sources, their sizes and their licences, without using the network. It downloads them only when you agree. A download that was cut or cancelled goes on from where it stopped.</source>
<extracomment>download</extracomment>
<translation>Mula-mula alat ini hanya menampilkan sumber, ukuran, dan lisensinya, tanpa memakai jaringan. Data baru diunduh setelah Anda setuju. Unduhan yang terputus atau dibatalkan dilanjutkan dari titik berhentinya.</translation>
</message>
<message>
<source>NOAA's coastal DEMs cover mostly the United States. Elsewhere the depths near the shore have cells of about 450 m, and the land's heights include roofs and trees. A study on such data is a screening.</source>
<extracomment>download</extracomment>
<translation>DEM pesisir NOAA terutama mencakup Amerika Serikat. Di tempat lain, kedalaman dekat pantai memiliki sel sekitar 450 m, dan ketinggian daratan mencakup atap dan pohon. Kajian dengan data seperti itu adalah kajian awal.</translation>
</message>
<message>
<source>DEM, bathymetry, ETOPO, NOAA, Copernicus, tide, WorldCover, population, OpenStreetMap</source>
<extracomment>download</extracomment>
<translation>DEM, batimetri, ETOPO, NOAA, Copernicus, pasut, WorldCover, penduduk, OpenStreetMap</translation>
</message>
<message>
<source>Folder of downloads</source>
<extracomment>new_study</extracomment>
<translation>Folder unduhan</translation>
</message>
<message>
<source>Vertical datums</source>
<extracomment>new_study</extracomment>
<translation>Datum vertikal</translation>
</message>
<message>
<source>Folder of the study</source>
<extracomment>new_study</extracomment>
<translation>Folder kajian</translation>
</message>
<message>
<source>With the latitude, a point in the town, in place of an area. The study then maps a box round the nearest shore. West is negative.</source>
<extracomment>new_study</extracomment>
<translation>Bersama lintang, menentukan satu titik di kota sebagai pengganti wilayah. Kajian lalu memetakan kotak di sekitar pantai terdekat. Bujur barat bernilai negatif.</translation>
</message>
<message>
<source>Your own elevation of the land and the sea floor. They are used together with any that were downloaded, and the finest counts. They need cover only the town and its shelf.</source>
<extracomment>new_study</extracomment>
<translation>Data elevasi daratan dan dasar laut milik Anda. Data ini dipakai bersama data yang diunduh, dan yang terhalus diutamakan. Cakupannya cukup meliputi kota dan paparannya.</translation>
</message>
<message>
<source>A folder that the tool Download data filled. By default it is the folder data in the study's folder, if there is one. Your own files go before the downloaded ones.</source>
<extracomment>new_study</extracomment>
<translation>Folder yang diisi oleh alat Unduh data. Secara bawaan, ini adalah folder data di dalam folder studi, jika ada. Berkas Anda sendiri didahulukan daripada berkas unduhan.</translation>
</message>
<message>
<source>The vertical datum of your DEMs, such as MSL, MHW or NAVD88, if their files do not state it. Give one for all DEMs, or one for each in their order.</source>
<extracomment>new_study</extracomment>
<translation>Datum vertikal DEM Anda, misalnya MSL, MHW, atau NAVD88, jika tidak tercantum dalam filenya. Berikan satu untuk semua DEM, atau satu untuk tiap DEM sesuai urutannya.</translation>
</message>
<message>
<source>The earthquakes to run. By default it is 300, or 100 if the DEMs allow only a screening.</source>
<extracomment>new_study</extracomment>
<translation>Jumlah gempa yang dijalankan. Secara default 300, atau 100 jika DEM hanya memadai untuk kajian awal.</translation>
</message>
<message>
<source>It stands on the report and the maps. By default it names the place's coordinates.</source>
<extracomment>new_study</extracomment>
<translation>Dicantumkan pada laporan dan peta. Secara default isinya menyebut koordinat tempat itu.</translation>
</message>
<message>
<source>One map is made for each. By default they are 100, 500 and 2500 years.</source>
<extracomment>new_study</extracomment>
<translation>Satu peta dibuat untuk masing-masing. Secara default nilainya 100, 500, dan 2500 tahun.</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. Without one, the floods are computed at mean sea level.</source>
<extracomment>new_study</extracomment>
<translation>Rekaman muka laut atau komponen harmonik. Tanpa data ini, genangan dihitung pada muka laut rata-rata.</translation>
</message>
<message>
<source>Points, buildings, census polygons or a population grid.</source>
<extracomment>new_study</extracomment>
<translation>Titik, bangunan, poligon sensus, atau grid penduduk.</translation>
</message>
<message>
<source>They are counted in each flood. If they have classes and values, the study also gives their losses. No class and no value is ever assumed.</source>
<extracomment>new_study</extracomment>
<translation>Jumlahnya dihitung pada setiap genangan. Jika ada kelas dan nilainya, kajian juga menghasilkan kerugiannya. Kelas dan nilai tidak pernah diasumsikan.</translation>
</message>
<message>
<source>With the people, they give the routes of an evacuation.</source>
<extracomment>new_study</extracomment>
<translation>Bersama data penduduk, data ini menghasilkan jalur evakuasi.</translation>
</message>
<message>
<source>Assembly areas on high ground, at which the routes end.</source>
<extracomment>new_study</extracomment>
<translation>Titik kumpul di tempat tinggi, yang menjadi akhir jalur.</translation>
</message>
<message>
<source>It gives the roughness of the ground, and the speed of walking off the roads.</source>
<extracomment>new_study</extracomment>
<translation>Data ini menentukan kekasaran permukaan dan kecepatan berjalan di luar jalan.</translation>
</message>
<message>
<source>Whose codes the land cover has. By default it is the scheme that they fit.</source>
<extracomment>new_study</extracomment>
<translation>Skema kode tutupan lahan. Secara default dipakai skema yang cocok dengan kode itu.</translation>
</message>
<message>
<source>It receives study.toml and area.gpkg. If you have edited an earlier one, it is kept under another name.</source>
<extracomment>new_study</extracomment>
<translation>Folder ini akan berisi study.toml dan area.gpkg. Jika versi sebelumnya sudah Anda sunting, versi itu disimpan dengan nama lain.</translation>
</message>
<message>
<source>Study file</source>
<extracomment>new_study</extracomment>
<translation>File kajian</translation>
</message>
<message>
<source>New study</source>
<extracomment>new_study</extracomment>
<translation>Kajian baru</translation>
</message>
<message>
<source>Write a whole study for a place, with a first estimate of its time.</source>
<extracomment>new_study</extracomment>
<translation>Menulis studi lengkap untuk suatu tempat, dengan perkiraan awal waktunya.</translation>
</message>
<message>
<source>Give an area or a point, and your DEMs or a folder of downloads. It chooses the grids, the source zones, the sample, the tide stages and the physics. The study file gives the reason for each choice. Read it, and then give it to the tool Whole study. This tool uses no network.</source>
<extracomment>new_study</extracomment>
<translation>Berikan wilayah atau titik, serta DEM Anda atau folder unduhan. Alat ini memilih grid, zona sumber, sampel, level pasut, dan proses fisika. File kajian memuat alasan setiap pilihan. Bacalah file itu, lalu berikan ke alat Kajian lengkap. Alat ini tidak memakai jaringan.</translation>
</message>
<message>
<source>PTHA, start, template, TOML, place, grade</source>
<extracomment>new_study</extracomment>
<translation>PTHA, mulai, templat, TOML, tempat, tingkat mutu</translation>
</message>
<message>
<source>Vertical datum of each DEM</source>
<extracomment>prepare_dem</extracomment>
<translation>Datum vertikal tiap DEM</translation>
</message>
<message>
<source>Tide station</source>
<extracomment>prepare_dem</extracomment>
<translation>Stasiun pasut</translation>
</message>
<message>
<source>Margin round the area (m)</source>
<extracomment>prepare_dem</extracomment>
<translation>Margin di sekeliling wilayah (m)</translation>
</message>
<message>
<source>Is a surface model</source>
<extracomment>prepare_dem</extracomment>
<translation>Berupa model permukaan</translation>
</message>
<message>
<source>The town and its shore, as an extent, a polygon layer, or west,south,east,north in degrees. DEMs with cells under 200 m are cropped to it, with a margin. The DEMs of the shelf and the ocean are kept whole.</source>
<extracomment>prepare_dem</extracomment>
<translation>Kota dan pantainya, berupa cakupan, layer poligon, atau barat,selatan,timur,utara dalam derajat. DEM dengan sel di bawah 200 m dipotong sesuai wilayah ini, dengan margin. DEM paparan dan samudra dibiarkan utuh.</translation>
</message>
<message>
<source>Such as MSL, MHW, MLLW, NAVD88 or EGM2008. Give one for all DEMs, or one for each in their order. The default is auto, which is the datum that the file states.</source>
<extracomment>prepare_dem</extracomment>
<translation>Misalnya MSL, MHW, MLLW, NAVD88, atau EGM2008. Berikan satu untuk semua DEM, atau satu untuk tiap DEM sesuai urutannya. Nilai default adalah auto, yaitu datum yang tercantum dalam file.</translation>
</message>
<message>
<source>A file with the datums of a tide station, or the downloads.json of Download data. Harmonic constituents or a sea-level record give MLLW, MLW, MHW and MHHW.</source>
<extracomment>prepare_dem</extracomment>
<translation>Berkas berisi datum stasiun pasang surut, atau downloads.json dari Unduh data. Konstanta harmonik atau rekaman muka laut memberikan MLLW, MLW, MHW, dan MHHW.</translation>
</message>
<message>
<source>How far beyond the area the fine DEMs are kept. By default it is the largest of 1 km, 200 of the DEM's cells, and 2 cells of the next coarser DEM.</source>
<extracomment>prepare_dem</extracomment>
<translation>Seberapa jauh DEM halus dipertahankan di luar wilayah. Secara default dipakai yang terbesar di antara 1 km, 200 sel DEM itu, dan 2 sel DEM berikutnya yang lebih kasar.</translation>
</message>
<message>
<source>Whether a DEM shows roofs and trees. Give one value for all DEMs, or one for each in their order. With auto, its record, its name and its look decide.</source>
<extracomment>prepare_dem</extracomment>
<translation>Apakah DEM memuat atap dan pohon. Berikan satu nilai untuk semua DEM, atau satu untuk tiap DEM sesuai urutannya. Dengan auto, hal ini ditentukan dari metadata, nama, dan tampilannya.</translation>
</message>
<message>
<source>Prepared DEMs</source>
<extracomment>prepare_dem</extracomment>
<translation>DEM yang disiapkan</translation>
</message>
<message>
<source>Seams</source>
<extracomment>prepare_dem</extracomment>
<translation>Sambungan</translation>
</message>
<message>
<source>Artefacts</source>
<extracomment>prepare_dem</extracomment>
<translation>Artefak</translation>
</message>
<message>
<source>Which DEM lies where</source>
<extracomment>prepare_dem</extracomment>
<translation>Cakupan tiap DEM</translation>
</message>
<message>
<source>Prepare DEMs</source>
<extracomment>prepare_dem</extracomment>
<translation>Siapkan DEM</translation>
</message>
<message>
<source>Convert DEMs to GeoTIFF on mean sea level, and map their seams and their faults.</source>
<extracomment>prepare_dem</extracomment>
<translation>Mengonversi DEM ke GeoTIFF dengan acuan muka laut rata-rata, serta memetakan sambungan dan cacatnya.</translation>
</message>
<message>
<source>Give all the DEMs of a study together. If a fine DEM has only land, its sea gets the depths of the coarser DEMs, and depths near its shoreline are interpolated. A datum is converted only if its height above mean sea level is stated. A warning says what stays unknown.</source>
<extracomment>prepare_dem</extracomment>
<translation>Berikan semua DEM suatu kajian sekaligus. Jika DEM halus hanya memuat daratan, lautnya diisi kedalaman dari DEM yang lebih kasar, dan kedalaman dekat garis pantainya diinterpolasi. Datum hanya dikonversi jika tingginya di atas muka laut rata-rata dinyatakan. Peringatan menyebutkan hal yang tetap tidak diketahui.</translation>
</message>
<message>
<source>convert, GeoTIFF, netCDF, vertical datum, mean sea level, seams, voids, bathymetry, crop</source>
<extracomment>prepare_dem</extracomment>
<translation>konversi, GeoTIFF, netCDF, datum vertikal, muka laut rata-rata, sambungan, data kosong, batimetri, potong</translation>
</message>
<message>
<source>A TOML file that names the dem, the catalog or the source zones, the tide and any other options. Its file names are relative to it.</source>
<extracomment>study</extracomment>
<translation>File TOML yang menyebutkan dem, katalog atau zona sumber, pasut, dan opsi lainnya. Nama file di dalamnya relatif terhadap file ini.</translation>
</message>
<message>
<source>Whole study</source>
<extracomment>study</extracomment>
<translation>Kajian lengkap</translation>
</message>
<message>
<source>Run a whole hazard study, from DEMs and a catalog to maps and a report.</source>
<extracomment>study</extracomment>
<translation>Menjalankan kajian bahaya lengkap, dari DEM dan katalog sampai peta dan laporan.</translation>
</message>
<message>
<source>The output folder receives the scenarios, the hazard curves and maps, the report and a styled QGIS project. In QGIS the maps are loaded, and the rarest flood is printed to map.pdf.</source>
<extracomment>study</extracomment>
<translation>Folder keluaran akan berisi skenario, kurva dan peta bahaya, laporan, serta proyek QGIS yang sudah diberi gaya. Di QGIS, peta dimuat, dan genangan yang paling jarang dicetak ke map.pdf.</translation>
</message>
<message>
<source>The tool New study writes a study file for a place, which you can edit in any text editor. The shortest study file has two lines: dem = ["town.tif", "ocean.tif"] and catalog = "events.csv". To work in a dialog instead, use the ready model Catalog to hazard maps.</source>
<extracomment>study</extracomment>
<translation>Alat Kajian baru menulis file kajian untuk suatu tempat, yang dapat Anda sunting di editor teks apa pun. File kajian terpendek terdiri atas dua baris: dem = ["town.tif", "ocean.tif"] dan catalog = "events.csv". Untuk bekerja lewat dialog, gunakan model siap pakai Dari katalog ke peta bahaya.</translation>
</message>
<message>
<source>PTHA, TOML, whole chain, report</source>
<extracomment>study</extracomment>
<translation>PTHA, TOML, seluruh tahapan, laporan</translation>
</message>
<message>
<source>Raster</source>
<extracomment>print_map</extracomment>
<translation>Raster</translation>
</message>
<message>
<source>Such as a hazard map, a flood or a probability.</source>
<extracomment>print_map</extracomment>
<translation>Misalnya peta bahaya, genangan, atau probabilitas.</translation>
</message>
<message>
<source>Name of the study</source>
<extracomment>print_map</extracomment>
<translation>Nama kajian</translation>
</message>
<message>
<source>Prepared by</source>
<extracomment>print_map</extracomment>
<translation>Disusun oleh</translation>
</message>
<message>
<source>Notes</source>
<extracomment>print_map</extracomment>
<translation>Catatan</translation>
</message>
<message>
<source>Paper</source>
<extracomment>print_map</extracomment>
<translation>Kertas</translation>
</message>
<message>
<source>Orientation</source>
<extracomment>print_map</extracomment>
<translation>Orientasi</translation>
</message>
<message>
<source>Background layers</source>
<extracomment>print_map</extracomment>
<translation>Layer latar</translation>
</message>
<message>
<source>Layers on top</source>
<extracomment>print_map</extracomment>
<translation>Layer di atasnya</translation>
</message>
<message>
<source>Evacuation sheet: routes</source>
<extracomment>print_map</extracomment>
<translation>Lembar evakuasi: jalur</translation>
</message>
<message>
<source>Evacuation sheet: shelters</source>
<extracomment>print_map</extracomment>
<translation>Lembar evakuasi: tempat evakuasi</translation>
</message>
<message>
<source>Evacuation sheet: streets</source>
<extracomment>print_map</extracomment>
<translation>Lembar evakuasi: jalan</translation>
</message>
<message>
<source>Evacuation sheet: approved by</source>
<extracomment>print_map</extracomment>
<translation>Lembar evakuasi: disetujui oleh</translation>
</message>
<message>
<source>Extent</source>
<extracomment>print_map</extracomment>
<translation>Cakupan</translation>
</message>
<message>
<source>Scale (10000 for 1:10 000)</source>
<extracomment>print_map</extracomment>
<translation>Skala (10000 untuk 1:10 000)</translation>
</message>
<message>
<source>Atlas</source>
<extracomment>print_map</extracomment>
<translation>Atlas</translation>
</message>
<message>
<source>Coast for the atlas to follow</source>
<extracomment>print_map</extracomment>
<translation>Pantai yang diikuti atlas</translation>
</message>
<message>
<source>Keep the layout in the project</source>
<extracomment>print_map</extracomment>
<translation>Simpan layout dalam proyek</translation>
</message>
<message>
<source>DEMs for the hillshade</source>
<extracomment>print_map</extracomment>
<translation>DEM untuk hillshade</translation>
</message>
<message>
<source>Sea</source>
<extracomment>print_map</extracomment>
<translation>Laut</translation>
</message>
<message>
<source>Style</source>
<extracomment>print_map</extracomment>
<translation>Gaya</translation>
</message>
<message>
<source>Language of the sheet</source>
<extracomment>print_map</extracomment>
<translation>Bahasa lembar</translation>
</message>
<message>
<source>CRS</source>
<extracomment>print_map</extracomment>
<translation>CRS</translation>
</message>
<message>
<source>Resolution (dpi)</source>
<extracomment>print_map</extracomment>
<translation>Resolusi (dpi)</translation>
</message>
<message>
<source>Map</source>
<extracomment>print_map</extracomment>
<translation>Peta</translation>
</message>
<message>
<source>By default it says what the raster is.</source>
<extracomment>print_map</extracomment>
<translation>Secara default judul menyebutkan isi raster.</translation>
</message>
<message>
<source>For the title block.</source>
<extracomment>print_map</extracomment>
<translation>Untuk kop peta.</translation>
</message>
<message>
<source>Your own text. It is printed beside the assumptions.</source>
<extracomment>print_map</extracomment>
<translation>Teks Anda sendiri. Teks ini dicetak di samping asumsi.</translation>
</message>
<message>
<source>Letter</source>
<extracomment>print_map</extracomment>
<translation>Letter</translation>
</message>
<message>
<source>Legal</source>
<extracomment>print_map</extracomment>
<translation>Legal</translation>
</message>
<message>
<source>Tabloid</source>
<extracomment>print_map</extracomment>
<translation>Tabloid</translation>
</message>
<message>
<source>Larger paper gets larger text.</source>
<extracomment>print_map</extracomment>
<translation>Pada kertas yang lebih besar, teksnya juga lebih besar.</translation>
</message>
<message>
<source>landscape</source>
<extracomment>print_map</extracomment>
<translation>bentang</translation>
</message>
<message>
<source>portrait</source>
<extracomment>print_map</extracomment>
<translation>tegak</translation>
</message>
<message>
<source>auto follows the map's shape, and is landscape for an atlas.</source>
<extracomment>print_map</extracomment>
<translation>auto mengikuti bentuk peta, dan memakai orientasi bentang untuk atlas.</translation>
</message>
<message>
<source>List the top layer first. By default a hillshade of the DEMs is drawn.</source>
<extracomment>print_map</extracomment>
<translation>Urutkan mulai dari layer teratas. Secara default digambar hillshade dari DEM.</translation>
</message>
<message>
<source>Such as roads, shelters, run-up or p-contours; top first. They join the legend.</source>
<extracomment>print_map</extracomment>
<translation>Misalnya jalan, tempat evakuasi, run-up, atau kontur-p, mulai dari yang teratas. Layer ini masuk ke legenda.</translation>
</message>
<message>
<source>The main routes of the tool Evacuate by road, or your own lines drawn towards safety. By default, its routes.gpkg beside the raster.</source>
<extracomment>print_map</extracomment>
<translation>Jalur utama dari alat Evakuasi lewat jalan, atau garis Anda sendiri yang digambar ke arah tempat aman. Secara default dipakai routes.gpkg dari alat itu, di folder yang sama dengan raster.</translation>
</message>
<message>
<source>The shelters of the tool Evacuate by road, or your own. By default, its shelters.gpkg beside the raster.</source>
<extracomment>print_map</extracomment>
<translation>Tempat evakuasi dari alat Evakuasi lewat jalan, atau milik Anda sendiri. Secara default dipakai shelters.gpkg dari alat itu, di folder yang sama dengan raster.</translation>
</message>
<message>
<source>By default, roads.gpkg of the tool Evacuate by road beside the raster, or else the roads of the walking times.</source>
<extracomment>print_map</extracomment>
<translation>Secara default dipakai roads.gpkg dari alat Evakuasi lewat jalan, di folder yang sama dengan raster. Jika tidak ada, dipakai jalan dari perhitungan waktu jalan kaki.</translation>
</message>
<message>
<source>The local authority and the date of its approval. Without it the sheet is a draft.</source>
<extracomment>print_map</extracomment>
<translation>Pemerintah setempat dan tanggal persetujuannya. Tanpa isian ini, lembar masih berupa draf.</translation>
</message>
<message>
<source>By default the whole raster, or the evacuation zone and its shelters.</source>
<extracomment>print_map</extracomment>
<translation>Secara default seluruh raster, atau zona evakuasi beserta tempat evakuasinya.</translation>
</message>
<message>
<source>By default the largest round scale that fits, or 10000 for an atlas.</source>
<extracomment>print_map</extracomment>
<translation>Secara default skala bulat terbesar yang muat, atau 10000 untuk atlas.</translation>
</message>
<message>
<source>Print as many sheets as the scale needs.</source>
<extracomment>print_map</extracomment>
<translation>Mencetak lembar sebanyak yang diperlukan untuk skala itu.</translation>
</message>
<message>
<source>A shoreline or transects. By default the sheets cover all flooded land.</source>
<extracomment>print_map</extracomment>
<translation>Garis pantai atau transek. Secara default lembar peta mencakup semua daratan yang tergenang.</translation>
</message>
<message>
<source>Choose this to edit it. The layers that it needs are saved in a folder beside the output.</source>
<extracomment>print_map</extracomment>
<translation>Pilih ini untuk mengedit layout. Layer yang diperlukannya disimpan dalam folder di samping keluaran.</translation>
</message>
<message>
<source>By default those that the raster records.</source>
<extracomment>print_map</extracomment>
<translation>Secara default DEM yang tercatat pada raster.</translation>
</message>
<message>
<source>cover</source>
<extracomment>print_map</extracomment>
<translation>cover</translation>
</message>
<message>
<source>cover paints it blue, and values shows the raster there. auto shows currents and arrival times, and covers the rest.</source>
<extracomment>print_map</extracomment>
<translation>cover mewarnai laut dengan biru, dan values menampilkan raster di sana. auto menampilkan arus dan waktu tiba, dan menutupi besaran lainnya.</translation>
</message>
<message>
<source>probability</source>
<extracomment>print_map</extracomment>
<translation>probability</translation>
</message>
<message>
<source>arrival</source>
<extracomment>print_map</extracomment>
<translation>arrival</translation>
</message>
<message>
<source>One of the toolbox's, for a raster from elsewhere in metres and seconds.</source>
<extracomment>print_map</extracomment>
<translation>Salah satu gaya toolbox, untuk raster dari sumber lain yang bersatuan meter dan detik.</translation>
</message>
<message>
<source>en is English, es Spanish, id Indonesian and ja Japanese. The translations are machine-made. By default it is the language of QGIS.</source>
<extracomment>print_map</extracomment>
<translation>en adalah bahasa Inggris, es Spanyol, id Indonesia, dan ja Jepang. Terjemahannya dibuat oleh mesin. Secara default dipakai bahasa QGIS.</translation>
</message>
<message>
<source>By default the raster's if it keeps distances, or else UTM.</source>
<extracomment>print_map</extracomment>
<translation>Secara default CRS raster jika CRS itu mempertahankan jarak, atau UTM jika tidak.</translation>
</message>
<message>
<source>By default 300, and less above A3.</source>
<extracomment>print_map</extracomment>
<translation>Secara default 300, dan lebih rendah untuk kertas di atas A3.</translation>
</message>
<message>
<source>PDF files (*.pdf);;PNG files (*.png)</source>
<extracomment>print_map</extracomment>
<translation>File PDF (*.pdf);;File PNG (*.png)</translation>
</message>
<message>
<source>PDF or PNG.</source>
<extracomment>print_map</extracomment>
<translation>PDF atau PNG.</translation>
</message>
<message>
<source>Sheets</source>
<extracomment>print_map</extracomment>
<translation>Lembar</translation>
</message>
<message>
<source>Name of the kept layout</source>
<extracomment>print_map</extracomment>
<translation>Nama layout yang disimpan</translation>
</message>
<message>
<source>Print map</source>
<extracomment>print_map</extracomment>
<translation>Cetak peta</translation>
</message>
<message>
<source>Makes a PDF or PNG of a raster, with a legend, a scale, a locator, a title block and a caution. For the toolbox's own rasters it also prints the sources that control the map, the method, the tide and the warnings that its reader must know.</source>
<extracomment>print_map</extracomment>
<translation>Membuat PDF atau PNG dari raster, dengan legenda, skala, peta inset, kop peta, dan catatan peringatan. Untuk raster dari toolbox ini, dicetak juga sumber yang dominan pada peta, metode, pasut, dan peringatan yang harus diketahui pembaca.</translation>
</message>
<message>
<source>Grey is not modelled, and so is everything outside the raster. The raster keeps the style that it has in the project.</source>
<extracomment>print_map</extracomment>
<translation>Daerah abu-abu tidak dimodelkan, demikian pula semua daerah di luar raster. Raster tetap memakai gayanya dalam proyek.</translation>
</message>
<message>
<source>The raster of the tool Walking time gives an evacuation sheet for residents, with routes, shelters and instructions.</source>
<extracomment>print_map</extracomment>
<translation>Raster dari alat Waktu jalan kaki menghasilkan lembar evakuasi untuk warga, dengan jalur, tempat evakuasi, dan petunjuk.</translation>
</message>
<message>
<source>An atlas covers a long coast with sheets at one scale, each with a locator map. It is one PDF, or a numbered PNG for each sheet.</source>
<extracomment>print_map</extracomment>
<translation>Atlas mencakup pantai yang panjang dengan lembar-lembar berskala sama, masing-masing dengan peta indeks. Hasilnya satu PDF, atau satu PNG bernomor untuk tiap lembar.</translation>
</message>
<message>
<source>layout, PDF, PNG, atlas, legend, export, evacuation</source>
<extracomment>print_map</extracomment>
<translation>layout, PDF, PNG, atlas, legenda, ekspor, evakuasi</translation>
</message>
<message>
<source>Catalog to hazard maps</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Dari katalog ke peta bahaya</translation>
</message>
<message>
<source>Ready models</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Model siap pakai</translation>
</message>
<message>
<source>Floods the coast with every earthquake or wave of a catalog, combines the floods and the tide into hazard curves, and gives the depth on land for each return period, the probability of any flooding, and the report.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Menghitung genangan pantai untuk setiap gempa atau gelombang dalam katalog, menggabungkan genangan dan pasut menjadi kurva bahaya, lalu menghasilkan kedalaman di darat untuk tiap periode ulang, probabilitas tergenang, dan laporan.</translation>
</message>
<message>
<source>The catalog has the columns event and return_period (years), and then source (a fault file); or height (m), crest_duration (s) and wave_depth (m). Its rows are earthquakes that can each happen, not points on an exceedance curve.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Katalog memiliki kolom event dan return_period (tahun), lalu source (file sesar); atau height (m), crest_duration (s), dan wave_depth (m). Barisnya adalah gempa yang masing-masing dapat terjadi, bukan titik pada kurva probabilitas terlampaui.</translation>
</message>
<message>
<source>Give the scenarios a folder that stays, and a cancelled run resumes. The maps of the depth on land go in a folder beside the hazard curves.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Berikan folder permanen untuk skenario agar proses yang dibatalkan dapat dilanjutkan. Peta kedalaman di darat disimpan dalam folder di samping kurva bahaya.</translation>
</message>
<message>
<source>By default the extent of the finest DEM.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Secara default cakupan DEM terhalus.</translation>
</message>
<message>
<source>A table of branch, weight, event and return_period. Events that a branch does not name keep the catalog's rate.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Tabel berisi branch, weight, event, dan return_period. Kejadian yang tidak disebut oleh suatu cabang tetap memakai laju dari katalog.</translation>
</message>
<message>
<source>Rows of the catalog are earthquakes that can each happen, not points on an exceedance curve.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Baris katalog adalah gempa yang masing-masing dapat terjadi, bukan titik pada kurva probabilitas terlampaui.</translation>
</message>
<message>
<source>Elevation of land and sea floor. Where several overlap, the finest wins.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Elevasi daratan dan dasar laut. Jika beberapa DEM bertumpang tindih, dipakai yang terhalus.</translation>
</message>
<message>
<source>The same as the probability 1 - exp(-1 / years).</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Sama dengan probabilitas 1 - exp(-1 / tahun).</translation>
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; hybrid resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane beach. 2d floods nested grids, and gives currents too. auto is 2d if every row is an earthquake, and otherwise flume.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>flume menyelesaikan persamaan air dangkal; database menginterpolasi hasil simulasi flume yang tersimpan; hybrid menghitung aliran secara vertikal pada beberapa kilometer terakhir, dalam beberapa menit per kasus; rumus-rumusnya berlaku untuk pantai berkemiringan seragam. 2d menghitung genangan pada grid bersarang, dan juga menghasilkan arus. auto berarti 2d jika semua baris adalah gempa, dan flume jika tidak.</translation>
</message>
<message>
<source>Any number of them, such as 1000, 2500. Each gets a map of the depth on land.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Jumlahnya bebas, misalnya 1000, 2500. Masing-masing mendapat peta kedalaman di darat.</translation>
</message>
<message>
<source>Its elevation in the DEM's vertical datum.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Elevasinya dalam datum vertikal DEM.</translation>
</message>
<message>
<source>The report shows their hazard curves, and a layer lists their depths. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Laporan menampilkan kurva bahayanya, dan sebuah layer memuat kedalamannya. Berikan layer, atau tabel dengan kolom name, lon, dan lat.</translation>
</message>
<message>
<source>Added to every tide stage.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Ditambahkan ke setiap level pasut.</translation>
</message>
<message>
<source>Between transects, along the smoothed shoreline. By default about 200 in all.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Jarak antartransek, di sepanjang garis pantai yang telah dihaluskan. Secara default seluruhnya sekitar 200 transek.</translation>
</message>
<message>
<source>A sea-level record of two weeks or more, or harmonic constituents. Without it the sea stays at MSL.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Rekaman muka laut selama dua minggu atau lebih, atau komponen harmonik. Jika tidak ada, muka laut tetap pada MSL.</translation>
</message>
<message>
<source>First return period (years)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Periode ulang pertama (tahun)</translation>
</message>
<message>
<source>Second return period (years)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Periode ulang kedua (tahun)</translation>
</message>
<message>
<source>Spacing (m)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Jarak antartransek (m)</translation>
</message>
<message>
<source>First hazard map</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Peta bahaya pertama</translation>
</message>
<message>
<source>Depth and sea surface of the first return period</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Kedalaman dan muka laut periode ulang pertama</translation>
</message>
<message>
<source>Probability of flooding</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Probabilitas genangan</translation>
</message>
<message>
<source>Folder of the scenarios</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Folder skenario</translation>
</message>
<message>
<source>Second hazard map</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Peta bahaya kedua</translation>
</message>
<message>
<source>Depth and sea surface of the second return period</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>Kedalaman dan muka laut periode ulang kedua</translation>
</message>
<message>
<source>DEM to inundation</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Dari DEM ke genangan</translation>
</message>
<message>
<source>Floods a coast with one wave: casts transects on the DEM, runs the wave up each, and maps the water between them. The map of the depth on land goes in a folder beside that of the depth and the sea surface.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Menghitung genangan pantai akibat satu gelombang: membuat transek pada DEM, menghitung run-up di tiap transek, dan memetakan air di antaranya. Peta kedalaman di darat disimpan dalam folder di samping peta kedalaman dan muka laut.</translation>
</message>
<message>
<source>The DEM must hold the sea floor as well as the land. Transects omit focusing, edge waves and harbour resonance. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>DEM harus memuat dasar laut dan daratan. Transek mengabaikan pemusatan gelombang, gelombang tepi, dan resonansi pelabuhan. Di darat, 0 berarti kering; nodata, yang digambar abu-abu, tidak dimodelkan.</translation>
</message>
<message>
<source>How long the crest lasts. This is half a wave period.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Lama puncak berlangsung. Nilainya setengah periode gelombang.</translation>
</message>
<message>
<source>The incident crest's height above still water.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Tinggi puncak gelombang datang di atas muka air tenang.</translation>
</message>
<message>
<source>Friction of the bed and the land (s/m^(1/3)).</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Gesekan dasar laut dan daratan (s/m^(1/3)).</translation>
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; hybrid resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane beach.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>flume menyelesaikan persamaan air dangkal; database menginterpolasi hasil simulasi flume yang tersimpan; hybrid menghitung aliran secara vertikal pada beberapa kilometer terakhir, dalam beberapa menit per kasus; rumus-rumusnya berlaku untuk pantai berkemiringan seragam.</translation>
</message>
<message>
<source>A layer lists the depth at each. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Sebuah layer memuat kedalaman di tiap lokasi. Berikan layer, atau tabel dengan kolom name, lon, dan lat.</translation>
</message>
<message>
<source>In the DEM's vertical datum.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Dalam datum vertikal DEM.</translation>
</message>
<message>
<source>Green's law takes the wave from there to each toe. If empty, it is the wave at the toe.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Hukum Green membawa gelombang dari sana ke tiap kaki profil. Jika kosong, gelombang dianggap berada di kaki profil.</translation>
</message>
<message>
<source>Depth at which the wave is given (m)</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Kedalaman tempat gelombang diberikan (m)</translation>
</message>
<message>
<source>Flooded land</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Daratan tergenang</translation>
</message>
<message>
<source>Depth and sea surface</source>
<extracomment>dem_to_inundation</extracomment>
<translation>Kedalaman dan muka laut</translation>
</message>
<message>
<source>Fault to inundation, by transects</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Dari sesar ke genangan, dengan transek</translation>
</message>
<message>
<source>Floods a coast with one earthquake: lifts the sea floor, carries the wave to the coast in a coarse 2D run, runs it up transects, and maps the water between them. The map of the depth on land goes in a folder beside that of the depth and the sea surface.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Menghitung genangan pantai akibat satu gempa: mengangkat dasar laut, menjalarkan gelombang ke pantai dengan simulasi 2D kasar, menghitung run-up pada transek, dan memetakan air di antaranya. Peta kedalaman di darat disimpan dalam folder di samping peta kedalaman dan muka laut.</translation>
</message>
<message>
<source>The DEMs must reach from the fault to the coast, which is that of the finest. Transects omit focusing, edge waves and harbour resonance, so use the 2D model unless the coast is too long for it. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>DEM harus membentang dari sesar sampai pantai, yaitu pantai pada DEM terhalus. Transek mengabaikan pemusatan gelombang, gelombang tepi, dan resonansi pelabuhan, jadi pakailah model 2D kecuali jika pantainya terlalu panjang untuk model itu. Di darat, 0 berarti kering; nodata, yang digambar abu-abu, tidak dimodelkan.</translation>
</message>
<message>
<source>From the fault to the coast. Where several overlap, the finest wins.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Dari sesar sampai pantai. Jika beberapa DEM bertumpang tindih, dipakai yang terhalus.</translation>
</message>
<message>
<source>From the earthquake. By default it is the wave's travel time and 3 hours more.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Dihitung sejak gempa. Secara default waktu tempuh gelombang ditambah 3 jam.</translation>
</message>
<message>
<source>A fault table; a USGS .param, SRCMOD .fsp, UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw file; or a grid of vertical displacement.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Tabel sesar; file USGS .param, SRCMOD .fsp, UCSB, COMCOT, PCOMCOT, easyWave, atau GeoClaw; atau grid pergeseran vertikal.</translation>
</message>
<message>
<source>For files that do not say. top-corner is where the top edge starts; sift is the bottom edge's centre with the top edge's depth.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Untuk file yang tidak menyebutkannya. top-corner adalah titik awal tepi atas; sift adalah titik tengah tepi bawah dengan kedalaman tepi atas.</translation>
</message>
<message>
<source>Your copy of info_sz.dat, for a fault table with a unit_source column.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Salinan info_sz.dat yang Anda miliki, untuk tabel sesar yang memiliki kolom unit_source.</translation>
</message>
<message>
<source>Fault</source>
<extracomment>fault_to_inundation</extracomment>
<translation>Sesar</translation>
</message>
<message>
<source>Fault to inundation, in 2D</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>Dari sesar ke genangan, dalam 2D</translation>
</message>
<message>
<source>Floods a coast with one earthquake: lifts the sea floor, and simulates the wave from there to the land on nested 2D grids. It maps the depth, the speed and the arrival time.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>Menghitung genangan pantai akibat satu gempa: mengangkat dasar laut, dan menyimulasikan gelombang dari sana sampai ke darat pada grid 2D bersarang. Model ini memetakan kedalaman, kecepatan, dan waktu tiba.</translation>
</message>
<message>
<source>The DEMs must reach from the fault to the coast, which is that of the finest. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>DEM harus membentang dari sesar sampai pantai, yaitu pantai pada DEM terhalus. Di darat, 0 berarti kering; nodata, yang digambar abu-abu, tidak dimodelkan.</translation>
</message>
<message>
<source>What the finest grids must cover. By default the finest DEM.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>Wilayah yang harus dicakup grid terhalus. Secara default DEM terhalus.</translation>
</message>
<message>
<source>From the earthquake. An hour is 3600.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>Dihitung sejak gempa. Satu jam adalah 3600.</translation>
</message>
<message>
<source>The water level is recorded at each. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>Muka air direkam di tiap titik. Berikan layer, atau tabel dengan kolom name, lon, dan lat.</translation>
</message>
<message>
<source>Of the finest grid. By default the finest DEM's.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>Ukuran sel grid terhalus. Secara default mengikuti DEM terhalus.</translation>
</message>
<message>
<source>Flood to evacuation and loss</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Dari genangan ke evakuasi dan kerugian</translation>
</message>
<message>
<source>Takes one flood to its consequences: the walking time to safety, the routes and who is caught, what lies in the water, and the damage to each building.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Menghitung akibat satu genangan: waktu jalan kaki ke tempat aman, jalur evakuasi dan siapa yang terkejar air, apa yang tergenang, serta kerusakan tiap bangunan.</translation>
</message>
<message>
<source>The loss on the 500-year map is not the 500-year loss. For that, use the tool Annual loss.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Kerugian pada peta 500 tahunan bukanlah kerugian 500 tahunan. Untuk itu, gunakan alat Kerugian tahunan.</translation>
</message>
<message>
<source>For a public sheet, give the walking time, the main routes and the shelters to Print map.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Untuk membuat lembar bagi masyarakat, berikan waktu jalan kaki, jalur utama, dan tempat evakuasi ke Cetak peta.</translation>
</message>
<message>
<source>Points or footprints, with fields of their residents, their class and their value.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Titik atau tapak bangunan, dengan kolom jumlah penghuni, kelas, dan nilainya.</translation>
</message>
<message>
<source>It is added to the elevations, to bring the DEMs to one vertical datum. Give one value for all DEMs, or one for each in their order. Separate several values with commas.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Nilai ini ditambahkan pada elevasi untuk menyamakan datum vertikal semua DEM. Berikan satu nilai untuk semua DEM, atau satu untuk tiap DEM sesuai urutannya. Pisahkan beberapa nilai dengan koma.</translation>
</message>
<message>
<source>Flood depth</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Kedalaman genangan</translation>
</message>
<message>
<source>Who escapes</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Siapa yang berhasil menyelamatkan diri</translation>
</message>
<message>
<source>Least speed on each road</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>Kecepatan minimum di tiap jalan</translation>
</message>
<message>
<source>There is no project to keep the layout in.</source>
<extracomment>processing/algorithms/print_map.py</extracomment>
<translation>Tidak ada proyek untuk menyimpan layout.</translation>
</message>
<message>
<source>The output is temporary, so the kept layout loses layers when QGIS closes.</source>
<extracomment>processing/algorithms/print_map.py</extracomment>
<translation>Keluaran bersifat sementara, sehingga layout yang disimpan akan kehilangan layer saat QGIS ditutup.</translation>
</message>
<message>
<source>The engine is ready.</source>
<extracomment>processing/algorithms/set_up_engine.py</extracomment>
<translation>Mesin sudah siap.</translation>
</message>
<message>
<source>{name} is required.</source>
<extracomment>processing/base.py</extracomment>
<translation>{name} wajib diisi.</translation>
</message>
<message>
<source>{name} cannot be {value!r}.</source>
<extracomment>processing/base.py</extracomment>
<translation>{name} tidak boleh bernilai {value!r}.</translation>
</message>
<message>
<source>Note</source>
<extracomment>processing/client.py</extracomment>
<translation>Catatan</translation>
</message>
<message>
<source>The engine stopped unexpectedly (exit code {code}), perhaps for lack of memory. Nothing was written, and the next run starts a new one.</source>
<extracomment>processing/client.py</extracomment>
<translation>Mesin berhenti mendadak (kode keluar {code}), mungkin karena kekurangan memori. Tidak ada yang ditulis, dan proses berikutnya akan memulai mesin baru.</translation>
</message>
<message>
<source>The engine has a bug; please report it.</source>
<extracomment>processing/client.py</extracomment>
<translation>Ada bug pada mesin; mohon laporkan.</translation>
</message>
<message>
<source>Starting the engine</source>
<extracomment>processing/client.py</extracomment>
<translation>Memulai mesin</translation>
</message>
<message>
<source>it stopped without a word</source>
<extracomment>processing/client.py</extracomment>
<translation>program berhenti tanpa pesan</translation>
</message>
<message>
<source>It cannot run the engine: {cause}</source>
<extracomment>processing/client.py</extracomment>
<translation>Python ini tidak dapat menjalankan mesin: {cause}</translation>
</message>
<message>
<source>{path} is both an input and an output; write the output elsewhere.</source>
<extracomment>processing/handover.py</extracomment>
<translation>{path} merupakan masukan sekaligus keluaran; tulis keluaran di tempat lain.</translation>
</message>
<message>
<source>{name} is not a raster file; export it as GeoTIFF.</source>
<extracomment>processing/handover.py</extracomment>
<translation>{name} bukan file raster; ekspor sebagai GeoTIFF.</translation>
</message>
<message>
<source>{name} has nodata values that are set only in its layer's properties, so they may be read as real values. Store them in the file, with GDAL's Translate.</source>
<extracomment>processing/handover.py</extracomment>
<translation>{name} memiliki nilai nodata yang hanya diatur di properti layernya, sehingga dapat terbaca sebagai nilai sebenarnya. Simpan nilai itu dalam file, dengan Translate dari GDAL.</translation>
</message>
<message>
<source>Cannot copy {name}: {cause}</source>
<extracomment>processing/handover.py</extracomment>
<translation>Tidak dapat menyalin {name}: {cause}</translation>
</message>
<message>
<source>the variable {name}</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>variabel {name}</translation>
</message>
<message>
<source>the setting</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>pengaturan</translation>
</message>
<message>
<source>the private environment</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>lingkungan tersendiri</translation>
</message>
<message>
<source>QGIS's Python</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>Python milik QGIS</translation>
</message>
<message>
<source>The engine is not set up. Run Plugins &gt; Tsunami Hazard Toolbox &gt; Set up engine, or the algorithm tsunami:set_up_engine.</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>Mesin belum disiapkan. Jalankan Plugins &gt; Tsunami Hazard Toolbox &gt; Siapkan mesin, atau algoritma tsunami:set_up_engine.</translation>
</message>
<message>
<source>{label} ({key}) is missing or wrong.</source>
<extracomment>processing/models.py</extracomment>
<translation>{label} ({key}) tidak ada atau salah.</translation>
</message>
<message>
<source>{number}-year depth and sea surface</source>
<extracomment>processing/models.py</extracomment>
<translation>Kedalaman dan muka laut {number} tahunan</translation>
</message>
<message>
<source>Edit a Copy of the Model…</source>
<extracomment>processing/models.py</extracomment>
<translation>Edit Salinan Model…</translation>
</message>
<message>
<source>Commas separate values, not thousands. For decimal commas, write 0,5; 1,5;</source>
<extracomment>processing/parameters.py</extracomment>
<translation>Koma memisahkan nilai, bukan ribuan. Untuk koma desimal, tulis 0,5; 1,5;</translation>
</message>
<message>
<source>It must be a number from {low:,.10g} to {high:,.10g}.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>Nilainya harus berupa angka dari {low:,.10g} sampai {high:,.10g}.</translation>
</message>
<message>
<source>It must be at least {low:,.10g}.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>Nilainya paling kecil {low:,.10g}.</translation>
</message>
<message>
<source>There is no such file.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>File tersebut tidak ada.</translation>
</message>
<message>
<source>{name} must be a file of its own, not a database table.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>{name} harus berupa file tersendiri, bukan tabel basis data.</translation>
</message>
<message>
<source>The area lies outside the part of the world that its CRS covers. Draw it again.</source>
<extracomment>processing/place.py</extracomment>
<translation>Wilayah ini berada di luar bagian dunia yang dicakup CRS-nya. Gambar ulang wilayah itu.</translation>
</message>
<message>
<source>Waiting for the running tools to finish</source>
<extracomment>processing/pools.py</extracomment>
<translation>Menunggu alat yang sedang berjalan selesai</translation>
</message>
<message>
<source>QGIS waits while it draws this map, as no other process could: {cause}</source>
<extracomment>processing/printing/apart.py</extracomment>
<translation>QGIS menunggu selama menggambar peta ini, karena proses lain tidak dapat melakukannya: {cause}</translation>
</message>
<message>
<source>Printing stopped unexpectedly, perhaps for lack of memory.</source>
<extracomment>processing/printing/apart.py</extracomment>
<translation>Pencetakan berhenti tiba-tiba, mungkin karena kekurangan memori.</translation>
</message>
<message>
<source>QGIS's Python was not found.</source>
<extracomment>processing/printing/apart.py</extracomment>
<translation>Python milik QGIS tidak ditemukan.</translation>
</message>
<message>
<source>Nothing floods in this area, so the atlas needs a coast to follow.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>Tidak ada genangan di wilayah ini, sehingga atlas memerlukan pantai untuk diikuti.</translation>
</message>
<message>
<source>The coast to follow does not cross the raster. Check both CRSs.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>Pantai yang diikuti tidak melintasi raster. Periksa CRS keduanya.</translation>
</message>
<message>
<source>Some flooded land lies on no sheet. Without a coast to follow, the sheets cover all of it.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>Sebagian daratan tergenang tidak masuk ke lembar mana pun. Tanpa pantai yang diikuti, lembar peta akan mencakup semuanya.</translation>
</message>
<message>
<source>Sheet {number} of {count}</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>Lembar {number} dari {count}</translation>
</message>
<message>
<source>No routes were given or found, so the sheet shows none.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>Tidak ada jalur yang diberikan atau ditemukan, sehingga lembar ini tidak menampilkan jalur.</translation>
</message>
<message>
<source>These shelters lie in the evacuation zone, and the sheet marks them as not safe: {names}. If they are towers or tall buildings, give them to the tools as refuges.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>Tempat evakuasi berikut berada di zona evakuasi dan ditandai tidak aman pada lembar: {names}. Jika berupa menara atau gedung tinggi, berikan ke alat sebagai tempat evakuasi vertikal.</translation>
</message>
<message>
<source>{count} stretches of the routes lead to no place that this map shows as safe, and are left off the sheet.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>{count} ruas jalur tidak menuju tempat yang ditunjukkan aman pada peta ini, sehingga tidak ditampilkan pada lembar.</translation>
</message>
<message>
<source>The sheet shows {file}.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>Lembar ini menampilkan {file}.</translation>
</message>
<message>
<source>{file} holds or relies on refuges that are only proposed. A public sheet may show only those that exist, so make it without the proposed sites.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>{file} memuat atau mengandalkan tempat evakuasi vertikal yang baru berupa usulan. Lembar bagi masyarakat hanya boleh menampilkan tempat yang sudah ada, jadi buatlah tanpa lokasi usulan.</translation>
</message>
<message>
<source>Not assessed: may not be safe</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>Tidak dikaji: belum tentu aman</translation>
</message>
<message>
<source>Tsunami evacuation map</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>Peta evakuasi tsunami</translation>
</message>
<message>
<source>Minutes on foot to safety</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>Menit jalan kaki ke tempat aman</translation>
</message>
<message>
<source>DRAFT: do not use this map until the local authority has approved it.</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>DRAF: jangan gunakan peta ini sebelum disetujui pemerintah setempat.</translation>
</message>
<message>
<source>Printed on</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>Tanggal cetak</translation>
</message>
<message>
<source>Approved by</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>Disetujui oleh</translation>
</message>
<message>
<source>Shelter or assembly area</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Tempat evakuasi atau titik kumpul</translation>
</message>
<message>
<source>Tower or tall building: climb to the top</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Menara atau gedung tinggi: naik sampai paling atas</translation>
</message>
<message>
<source>Shelter on land that was not assessed</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Tempat evakuasi di daerah yang tidak dikaji</translation>
</message>
<message>
<source>Shelter that can flood: do not go there</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Tempat evakuasi yang bisa tergenang: jangan ke sana</translation>
</message>
<message>
<source>Evacuation route: follow the arrows</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Jalur evakuasi: ikuti panah</translation>
</message>
<message>
<source>Walking may be too slow: run</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Berjalan mungkin terlalu lambat: berlarilah</translation>
</message>
<message>
<source>Street or path</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Jalan atau jalan setapak</translation>
</message>
<message>
<source>Streets</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>Jalan</translation>
</message>
<message>
<source>Roads may be blocked, so do not drive.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Jalan bisa terhalang, jadi jangan naik kendaraan.</translation>
</message>
<message>
<source>Follow the arrows to safe ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Ikuti panah ke daerah aman.</translation>
</message>
<message>
<source>Go inland and uphill to safe ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Jauhi pantai dan naiklah ke daerah aman yang lebih tinggi.</translation>
</message>
<message>
<source>If that is too far, climb a marked tower or building.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Jika terlalu jauh, naiklah ke menara atau gedung yang ditandai.</translation>
</message>
<message>
<source>If you cannot get there, go high up in a strong building.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Jika tidak bisa ke sana, naiklah ke lantai yang tinggi di gedung yang kokoh.</translation>
</message>
<message>
<source>Know the signs</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Kenali tandanya</translation>
</message>
<message>
<source>The ground shakes strongly or for a long time. The sea suddenly falls, rises or roars. One sign is enough.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Gempa terasa kuat atau lama. Air laut tiba-tiba surut, naik, atau bergemuruh. Satu tanda saja sudah cukup.</translation>
</message>
<message>
<source>Leave at once</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Segera pergi</translation>
</message>
<message>
<source>Protect yourself during the shaking, and go as soon as you can move. Do not wait for an official warning. If one comes, obey it.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Lindungi diri selama guncangan, lalu pergi begitu Anda bisa bergerak. Jangan menunggu peringatan resmi. Jika ada peringatan, patuhilah.</translation>
</message>
<message>
<source>Go on foot</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Pergilah dengan berjalan kaki</translation>
</message>
<message>
<source>Stay there</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Tetaplah di sana</translation>
</message>
<message>
<source>Waves can come for many hours, and the first may not be the largest. Go back only when officials say that it is safe.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Gelombang bisa terus datang selama berjam-jam, dan yang pertama belum tentu yang terbesar. Jangan kembali sebelum petugas menyatakan aman.</translation>
</message>
<message>
<source>The water may come within minutes of an earthquake.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Air bisa datang dalam hitungan menit setelah gempa.</translation>
</message>
<message>
<source>This plan assumes that the water comes {minutes} minutes after the earthquake. It may come sooner.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Rencana ini menganggap air datang {minutes} menit setelah gempa. Air bisa datang lebih cepat.</translation>
</message>
<message>
<source>The water can come {minutes} minutes after the earthquake, and sooner at the shore or in another tsunami.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Air bisa datang {minutes} menit setelah gempa, dan lebih cepat lagi di tepi pantai atau pada tsunami lain.</translation>
</message>
<message>
<source>The flood</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Genangan</translation>
</message>
<message>
<source>The walk</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Perjalanan</translation>
</message>
<message>
<source>This map comes from a computer model. A real tsunami can reach farther, so go on inland and uphill if you can. Grey land was not assessed: do not count on it as safe. Always follow the instructions of the local authorities.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Peta ini dibuat dengan model komputer. Tsunami yang sebenarnya bisa menjangkau lebih jauh, jadi teruslah menjauhi pantai dan naik ke tempat yang lebih tinggi jika bisa. Daerah abu-abu tidak dikaji: jangan menganggapnya aman. Selalu ikuti petunjuk pemerintah setempat.</translation>
</message>
<message>
<source>The map shows land that a tsunami floods about once in {years} years, on average, or more often. That can happen at any time, and rarer tsunamis reach farther.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Peta ini menunjukkan daratan yang tergenang tsunami rata-rata sekitar sekali dalam {years} tahun, atau lebih sering. Hal itu bisa terjadi kapan saja, dan tsunami yang lebih jarang menjangkau lebih jauh.</translation>
</message>
<message>
<source>The map shows the flood of one possible tsunami. Others may reach farther.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Peta ini menunjukkan genangan dari satu tsunami yang mungkin terjadi. Tsunami lain bisa menjangkau lebih jauh.</translation>
</message>
<message>
<source>The map shows the flood in {file}. How likely that is was not recorded.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Peta ini menunjukkan genangan dalam {file}. Peluang terjadinya tidak tercatat.</translation>
</message>
<message>
<source>The times are for a person who runs at {speed} km/h on level ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Waktu ini berlaku untuk orang yang berlari dengan kecepatan {speed} km/h di tanah datar.</translation>
</message>
<message>
<source>The times are for a person who walks at {speed} km/h on level ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Waktu ini berlaku untuk orang yang berjalan dengan kecepatan {speed} km/h di tanah datar.</translation>
</message>
<message>
<source>Crowds, debris and darkness make it slower.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Kerumunan, puing, dan kegelapan memperlambat perjalanan.</translation>
</message>
<message>
<source>The times take no account of buildings and fences in the way.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Waktu ini tidak memperhitungkan bangunan dan pagar yang menghalangi.</translation>
</message>
<message>
<source>The map assumes that bridges still stand.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Peta ini menganggap jembatan masih berdiri.</translation>
</message>
<message>
<source>The routes are for people who set out within {minutes} minutes.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>Jalur ini berlaku untuk orang yang berangkat dalam waktu {minutes} menit.</translation>
</message>
<message>
<source>Cut off: no way out is known</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>Terisolasi: tidak ada jalan keluar yang diketahui</translation>
</message>
<message>
<source>Safe ground</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>Daerah aman</translation>
</message>
<message>
<source>Leave now: walk over {first} min</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>Segera pergi: perlu lebih dari {first} menit</translation>
</message>
<message>
<source>Leave now: walk up to {last} min</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>Segera pergi: perlu hingga {last} menit</translation>
</message>
<message>
<source>Leave now: walk {first} to {last} min</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>Segera pergi: perlu {first} sampai {last} menit</translation>
</message>
<message>
<source>On this paper the resolution must lie between 30 and {most} dpi.</source>
<extracomment>processing/printing/export.py</extracomment>
<translation>Pada kertas ini, resolusi harus antara 30 dan {most} dpi.</translation>
</message>
<message>
<source>Cannot write {file}: the disk or the memory may be full.</source>
<extracomment>processing/printing/export.py</extracomment>
<translation>Tidak dapat menulis {file}: disk atau memori mungkin penuh.</translation>
</message>
<message>
<source>A layer could not be drawn: {reason}</source>
<extracomment>processing/printing/export.py</extracomment>
<translation>Ada layer yang tidak dapat digambar: {reason}</translation>
</message>
<message>
<source>{name} cannot be placed on a map. Check its CRS, or clip it to a region.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation>{name} tidak dapat ditempatkan pada peta. Periksa CRS-nya, atau potong menjadi satu wilayah.</translation>
</message>
<message>
<source>{crs} distorts distances here, so the scale would be wrong. Choose a projected CRS of this region, or none.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation>{crs} mendistorsi jarak di sini, sehingga skalanya akan salah. Pilih CRS terproyeksi untuk wilayah ini, atau kosongkan.</translation>
</message>
<message>
<source>{name} crosses 180 degrees; reproject it to a projected CRS.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation>{name} melintasi bujur 180 derajat; proyeksikan ulang ke CRS terproyeksi.</translation>
</message>
<message>
<source>{quantity}: {years}-year return period</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{quantity}: periode ulang {years} tahun</translation>
</message>
<message>
<source>{quantity}: the earliest of all scenarios</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{quantity}: paling awal dari semua skenario</translation>
</message>
<message>
<source>{quantity}: one scenario</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{quantity}: satu skenario</translation>
</message>
<message>
<source>{map}, lower confidence limit</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}, batas kepercayaan bawah</translation>
</message>
<message>
<source>{map}, upper confidence limit</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}, batas kepercayaan atas</translation>
</message>
<message>
<source>{map}, sampling error</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}, galat sampling</translation>
</message>
<message>
<source>{map}, percentile {number}</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}, persentil {number}</translation>
</message>
<message>
<source>This is one end of the 95 % confidence interval that the sample of scenarios leaves. It is not the best estimate.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Ini salah satu batas selang kepercayaan 95 % dari sampel skenario. Ini bukan perkiraan terbaik.</translation>
</message>
<message>
<source>This is not a map of the hazard, but the standard error of its probability.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Ini bukan peta bahaya, melainkan galat baku probabilitasnya.</translation>
</message>
<message>
<source>This is not a map of the hazard. Another sample of scenarios could change that map by this much, up or down (95 % confidence).</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Ini bukan peta bahaya. Sampel skenario lain dapat mengubah peta itu sebesar ini, naik atau turun (kepercayaan 95 %).</translation>
</message>
<message>
<source>The value at each place is reached with a probability of {annual} % a year, or {total} % in {years} years.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Nilai di tiap tempat tercapai dengan probabilitas {annual} % per tahun, atau {total} % dalam {years} tahun.</translation>
</message>
<message>
<source>One tsunami at one sea level. The map does not say how likely it is.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Satu tsunami pada satu muka laut. Peta ini tidak menunjukkan seberapa besar kemungkinannya.</translation>
</message>
<message>
<source>Source: {name}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Sumber: {name}.</translation>
</message>
<message>
<source>Land counts as flooded when the water is {depth:g} m deep.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Daratan dianggap tergenang jika air sedalam {depth:g} m.</translation>
</message>
<message>
<source>Rarer tsunamis may come sooner.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Tsunami yang lebih jarang dapat tiba lebih cepat.</translation>
</message>
<message>
<source>For a current faster than {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Untuk arus yang lebih cepat dari {level} {unit}.</translation>
</message>
<message>
<source>It is not the mean: {number} % of the logic tree's weight gives this or less.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Ini bukan rata-rata: {number} % bobot pohon logika memberi nilai ini atau kurang.</translation>
</message>
<message>
<source>Rates of the branch {name}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Laju dari cabang {name}.</translation>
</message>
<message>
<source>The map of the branch {name} is subtracted.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Peta ini telah dikurangi peta cabang {name}.</translation>
</message>
<message>
<source>Time from the earthquake</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Waktu sejak gempa</translation>
</message>
<message>
<source>Time</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Waktu</translation>
</message>
<message>
<source>Time from the start of the tsunami</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Waktu sejak awal tsunami</translation>
</message>
<message>
<source>Confidence limit</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Batas kepercayaan</translation>
</message>
<message>
<source>Sampling error, plus or minus</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Galat sampling, plus atau minus</translation>
</message>
<message>
<source>Depth of water over the ground</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Kedalaman air di atas tanah</translation>
</message>
<message>
<source>Depth on land, surface elevation at sea</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Kedalaman di darat, elevasi muka air di laut</translation>
</message>
<message>
<source>Elevation of the water</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Elevasi muka air</translation>
</message>
<message>
<source>Highest speed</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Kecepatan tertinggi</translation>
</message>
<message>
<source>Highest momentum flux</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Fluks momentum tertinggi</translation>
</message>
<message>
<source>Greatest fall of the sea</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Penurunan muka laut terbesar</translation>
</message>
<message>
<source>Time for which the current is strong</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Lama arus kuat berlangsung</translation>
</message>
<message>
<source>Return period (annual probability)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Periode ulang (probabilitas tahunan)</translation>
</message>
<message>
<source>Probability in {years} years</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Probabilitas dalam {years} tahun</translation>
</message>
<message>
<source>Difference (m/s)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Selisih (m/s)</translation>
</message>
<message>
<source>Difference (m)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Selisih (m)</translation>
</message>
<message>
<source>Difference (m³/s²)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Selisih (m³/s²)</translation>
</message>
<message>
<source>Legend</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Legenda</translation>
</message>
<message>
<source>Dominant tsunami source</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Sumber tsunami dominan</translation>
</message>
<message>
<source>Tsunami flood depth</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Kedalaman genangan tsunami</translation>
</message>
<message>
<source>Tsunami water elevation</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Elevasi muka air tsunami</translation>
</message>
<message>
<source>Tsunami current speed</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Kecepatan arus tsunami</translation>
</message>
<message>
<source>Tsunami momentum flux</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Fluks momentum tsunami</translation>
</message>
<message>
<source>Tsunami arrival time</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Waktu tiba tsunami</translation>
</message>
<message>
<source>Time of the tsunami's peak</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Waktu puncak tsunami</translation>
</message>
<message>
<source>Time of tsunami flooding</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Waktu mulai tergenang tsunami</translation>
</message>
<message>
<source>Tsunami drawdown</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Penurunan muka air tsunami</translation>
</message>
<message>
<source>Direction of the tsunami's strongest current</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Arah arus tsunami terkuat</translation>
</message>
<message>
<source>Duration of strong tsunami currents</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Durasi arus kuat tsunami</translation>
</message>
<message>
<source>Tsunami probability</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Probabilitas tsunami</translation>
</message>
<message>
<source>Difference between tsunami maps</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Selisih antarpeta tsunami</translation>
</message>
<message>
<source>Difference between tsunami probabilities</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Selisih probabilitas tsunami</translation>
</message>
<message>
<source>One source's share of the tsunami hazard</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Kontribusi satu sumber terhadap bahaya tsunami</translation>
</message>
<message>
<source>Vertical displacement by the earthquake</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Pergeseran vertikal akibat gempa</translation>
</message>
<message>
<source>For flooding of any depth.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Untuk genangan sedalam apa pun.</translation>
</message>
<message>
<source>For flooding deeper than {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Untuk genangan yang lebih dalam dari {level} {unit}.</translation>
</message>
<message>
<source>For water above the elevation of {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Untuk air di atas elevasi {level} {unit}.</translation>
</message>
<message>
<source>For a momentum flux over {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>Untuk fluks momentum di atas {level} {unit}.</translation>
</message>
<message>
<source>QGIS cannot draw the DEM {file}, so it gives no hillshade.</source>
<extracomment>processing/printing/hillshade.py</extracomment>
<translation>QGIS tidak dapat menggambar DEM {file}, sehingga DEM itu tidak menghasilkan hillshade.</translation>
</message>
<message>
<source>Cannot write {file}: {reason}. Is it open in another program?</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Tidak dapat menulis {file}: {reason}. Apakah file itu terbuka di program lain?</translation>
</message>
<message>
<source>Routes, shelters, streets and an approval are only for an evacuation sheet, whose raster comes from the tool Walking time. Other maps take layers on top.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Jalur, tempat evakuasi, jalan, dan persetujuan hanya untuk lembar evakuasi, yang rasternya berasal dari alat Waktu jalan kaki. Untuk peta lain, tambahkan layer di atasnya.</translation>
</message>
<message>
<source>Laying out the map</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Menyusun layout peta</translation>
</message>
<message>
<source>Drawing the map</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Menggambar peta</translation>
</message>
<message>
<source>{file} is open in another program and is out of date. The new one is {kept}.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{file} terbuka di program lain dan sudah usang. File yang baru adalah {kept}.</translation>
</message>
<message>
<source>The output {file} must end in .pdf or .png.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Keluaran {file} harus berakhiran .pdf atau .png.</translation>
</message>
<message>
<source>{name} is not a raster file.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{name} bukan file raster.</translation>
</message>
<message>
<source>Give the scale as its large number, such as 10000 for 1:10 000.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Berikan skala sebagai angka penyebutnya, misalnya 10000 untuk 1:10 000.</translation>
</message>
<message>
<source>A coast to follow is only for an atlas.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Pantai yang diikuti hanya berlaku untuk atlas.</translation>
</message>
<message>
<source>{name} has no CRS; assign it one.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{name} tidak memiliki CRS; tetapkan CRS-nya.</translation>
</message>
<message>
<source>{file} is both an input and the output.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{file} merupakan masukan sekaligus keluaran.</translation>
</message>
<message>
<source>For the layout {name}</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>Untuk layout {name}</translation>
</message>
<message>
<source>{files} are sheets of an earlier atlas, and no part of this one.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{files} adalah lembar dari atlas sebelumnya, dan bukan bagian dari atlas ini.</translation>
</message>
<message>
<source>{name}, for print</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>{name}, untuk dicetak</translation>
</message>
<message>
<source>Not modelled</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>Tidak dimodelkan</translation>
</message>
<message>
<source>Wall or levee</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>Tembok atau tanggul</translation>
</message>
<message>
<source>The raster does not record its sea, which is left as it is.</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>Raster tidak mencatat wilayah lautnya, sehingga laut dibiarkan apa adanya.</translation>
</message>
<message>
<source>Cannot write {file}.</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>Tidak dapat menulis {file}.</translation>
</message>
<message>
<source>The text leaves no room for the map. Shorten it, or choose larger paper.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>Teks tidak menyisakan ruang untuk peta. Persingkat teks, atau pilih kertas yang lebih besar.</translation>
</message>
<message>
<source>The extent lies outside the raster.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>Cakupan berada di luar raster.</translation>
</message>
<message>
<source>At 1:{asked} the map does not fit the paper; it needs 1:{least}. Choose that, a smaller extent, larger paper or an atlas.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>Pada skala 1:{asked}, peta tidak muat di kertas; diperlukan 1:{least}. Pilih skala itu, cakupan yang lebih kecil, kertas yang lebih besar, atau atlas.</translation>
</message>
<message>
<source>The legend has no room for {name}; try larger paper.</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>Legenda tidak memiliki ruang untuk {name}; coba kertas yang lebih besar.</translation>
</message>
<message>
<source>The legend does not fit. Give the raster fewer classes, shorten the title or the notes, or choose larger paper.</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>Legenda tidak muat. Kurangi kelas raster, persingkat judul atau catatan, atau pilih kertas yang lebih besar.</translation>
</message>
<message>
<source>Not reached, or not modelled</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>Tidak tercapai, atau tidak dimodelkan</translation>
</message>
<message>
<source>Not reached</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>Tidak tercapai</translation>
</message>
<message>
<source>Dry</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>Kering</translation>
</message>
<message>
<source>Dry in this flood</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>Kering pada genangan ini</translation>
</message>
<message>
<source>Printed from {file}.</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>Dicetak dari {file}.</translation>
</message>
<message>
<source>Computed by Tsunami Hazard Toolbox {version} ({tool}).</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>Dihitung dengan Tsunami Hazard Toolbox {version} ({tool}).</translation>
</message>
<message>
<source>• And {count} more. Ask the map's author for them.</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>• Dan {count} lagi. Mintalah kepada pembuat peta.</translation>
</message>
<message>
<source>Warnings</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>Peringatan</translation>
</message>
<message>
<source>No room on the map for this warning: {text}</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>Tidak ada ruang di peta untuk peringatan ini: {text}</translation>
</message>
<message>
<source>{degrees}° N</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>{degrees}° LU</translation>
</message>
<message>
<source>{degrees}° S</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>{degrees}° LS</translation>
</message>
<message>
<source>{degrees}° E</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>{degrees}° BT</translation>
</message>
<message>
<source>{degrees}° W</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>{degrees}° BB</translation>
</message>
<message>
<source>The map lies at {place}.</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>Peta terletak di {place}.</translation>
</message>
<message>
<source>Caution: this is a model result, not an official evacuation map. A real tsunami can flood farther, deeper and sooner, and land shown dry is not proven safe. Grey areas are not modelled: their hazard is unknown.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Perhatian: ini hasil model, bukan peta evakuasi resmi. Tsunami yang sebenarnya dapat menggenangi lebih jauh, lebih dalam, dan lebih cepat, dan daratan yang digambarkan kering belum tentu aman. Daerah abu-abu tidak dimodelkan: bahayanya tidak diketahui.</translation>
</message>
<message>
<source>Events even slightly rarer than this return period are left out.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Kejadian yang lebih jarang dari periode ulang ini, walaupun hanya sedikit, tidak disertakan.</translation>
</message>
<message>
<source>The study's rarest floods, about once in {years} years, cover {share} of the modelled land.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Genangan paling jarang dalam kajian ini, sekitar sekali dalam {years} tahun, menutupi {share} daratan yang dimodelkan.</translation>
</message>
<message>
<source>The study's rarest floods, less than once in {years} years, cover {share} of the modelled land.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Genangan terlangka dalam kajian, kurang dari sekali dalam {years} tahun, mencakup {share} daratan yang dimodelkan.</translation>
</message>
<message>
<source>Follow the instructions of the local authorities.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Ikuti arahan pihak berwenang setempat.</translation>
</message>
<message>
<source>DEMO: this coast is invented. It is no real place, and the map is not for planning.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>DEMO: pantai ini fiktif. Tempat ini tidak nyata, dan peta ini bukan untuk perencanaan.</translation>
</message>
<message>
<source>SCREENING: not for design or evacuation maps.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>KAJIAN AWAL: bukan untuk desain atau peta evakuasi.</translation>
</message>
<message>
<source>This map rests on one scenario, {name}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Peta ini bertumpu pada satu skenario, yaitu {name}.</translation>
</message>
<message>
<source>The flood goes on beyond the edge of the modelled area.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Genangan berlanjut melewati tepi area yang dimodelkan.</translation>
</message>
<message>
<source>The model's cells are {size} m wide.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Lebar sel model adalah {size} m.</translation>
</message>
<message>
<source>The model's cells are {computed} m wide, and the map's are {size} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Lebar sel model {computed} m, dan lebar sel peta {size} m.</translation>
</message>
<message>
<source>The map's cells are {size} m wide, and the model's are wider.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Lebar sel peta {size} m, dan sel model lebih lebar.</translation>
</message>
<message>
<source>The elevation data have cells of {coarse} m, so smaller features are missing.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Data elevasi memiliki sel {coarse} m, sehingga objek yang lebih kecil tidak tercakup.</translation>
</message>
<message>
<source>Some flooded land lies up to {below:g} m below sea level in the elevation data. That may be a basin or an error of the data.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Menurut data elevasi, sebagian daratan tergenang berada hingga {below:g} m di bawah muka laut. Itu mungkin cekungan atau kesalahan data.</translation>
</message>
<message>
<source>The arrow points to true north.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Panah menunjuk ke utara sejati.</translation>
</message>
<message>
<source>This sheet was translated by machine, and may have errors of wording.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Lembar ini diterjemahkan mesin dan mungkin memuat salah kata.</translation>
</message>
<message>
<source>Unknown. This raster carries no record of the toolbox, so its sources, method, sea level and units must be taken from whoever made it.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Tidak diketahui. Raster ini tidak memuat catatan dari toolbox, sehingga sumber, metode, muka laut, dan satuannya harus ditanyakan kepada pembuatnya.</translation>
</message>
<message>
<source>Assumptions</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Asumsi</translation>
</message>
<message>
<source>Sources</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Sumber</translation>
</message>
<message>
<source>Not recorded.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Tidak tercatat.</translation>
</message>
<message>
<source>Tide and sea level</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Pasut dan muka laut</translation>
</message>
<message>
<source>Elevation models</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Model elevasi</translation>
</message>
<message>
<source>Data credits</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Kredit data</translation>
</message>
<message>
<source>This is a screening.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Ini kajian awal.</translation>
</message>
<message>
<source>The study is provisional.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Kajian ini bersifat sementara.</translation>
</message>
<message>
<source>No input falls short of what a study needs.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Semua masukan memenuhi kebutuhan kajian.</translation>
</message>
<message>
<source>Grade</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Tingkat mutu</translation>
</message>
<message>
<source>The rates are the mean of the branches {names}</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Laju adalah rata-rata dari cabang {names}</translation>
</message>
<message>
<source>The landslide in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Longsoran dalam {file}.</translation>
</message>
<message>
<source>The earthquake in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Gempa dalam {file}.</translation>
</message>
<message>
<source>The wave in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Gelombang dalam {file}.</translation>
</message>
<message>
<source>A wave {height:g} m high, whose crest lasts {seconds:g} s.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Gelombang setinggi {height:g} m, yang puncaknya berlangsung {seconds:g} s.</translation>
</message>
<message>
<source>Each transect's own wave.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Gelombang milik tiap transek.</translation>
</message>
<message>
<source>It is given in {depth:g} m of water.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Gelombang diberikan pada kedalaman air {depth:g} m.</translation>
</message>
<message>
<source>all other sources</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>semua sumber lain</translation>
</message>
<message>
<source>Shares of this map's hazard on flooded land:</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Kontribusi bahaya peta ini di daratan tergenang:</translation>
</message>
<message>
<source>{number} years</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{number} tahun</translation>
</message>
<message>
<source>{count} scenarios from the zones {names}</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{count} skenario dari zona {names}</translation>
</message>
<message>
<source>Sources outside the study's catalog are not counted.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Sumber di luar katalog kajian tidak dihitung.</translation>
</message>
<message>
<source>{event} ({years} years, {count} variants)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{event} ({years} tahun, {count} varian)</translation>
</message>
<message>
<source>{event} ({years} years)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{event} ({years} tahun)</translation>
</message>
<message>
<source>Run-up by the 1D shallow-water equations on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Run-up dengan persamaan air dangkal 1D pada transek.</translation>
</message>
<message>
<source>Run-up from a database of 1D runs, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Run-up dari basis data simulasi 1D, pada transek.</translation>
</message>
<message>
<source>Run-up by shallow water and a RANS model with a smooth bed, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Run-up dengan model air dangkal dan model RANS dengan dasar licin, pada transek.</translation>
</message>
<message>
<source>Run-up by Synolakis's formula, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Run-up dengan rumus Synolakis, pada transek.</translation>
</message>
<message>
<source>Run-up by Madsen and Schäffer's formula, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Run-up dengan rumus Madsen dan Schäffer, pada transek.</translation>
</message>
<message>
<source>2D shallow-water equations.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Persamaan air dangkal 2D.</translation>
</message>
<message>
<source>Rasters of another model.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Raster dari model lain.</translation>
</message>
<message>
<source>Transects omit focusing, edge waves and harbour resonance.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Transek mengabaikan pemusatan gelombang, gelombang tepi, dan resonansi pelabuhan.</translation>
</message>
<message>
<source>Manning's n: {value}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Koefisien Manning n: {value}.</translation>
</message>
<message>
<source>The walls and levees of {file} are assumed to hold, even when overtopped.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Tembok dan tanggul dalam {file} dianggap bertahan, meskipun terlimpas.</translation>
</message>
<message>
<source>The walls and levees of {file} are assumed to fail when overtopped.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Tembok dan tanggul dalam {file} dianggap runtuh saat terlimpas.</translation>
</message>
<message>
<source>Only some scenarios have them.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Hanya sebagian skenario yang menyertakannya.</translation>
</message>
<message>
<source>Only the first {minutes:.0f} min are simulated.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Hanya {minutes:.0f} min pertama yang disimulasikan.</translation>
</message>
<message>
<source>Nodata in other models' rasters is read as dry.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Nodata pada raster model lain dibaca sebagai kering.</translation>
</message>
<message>
<source>horizontal motion of slopes</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>gerak horizontal lereng</translation>
</message>
<message>
<source>rupture in time</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>keruntuhan seiring waktu</translation>
</message>
<message>
<source>elastic Earth</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Bumi elastis</translation>
</message>
<message>
<source>dispersion</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>dispersi</translation>
</message>
<message>
<source>second-order advection</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>adveksi orde dua</translation>
</message>
<message>
<source>subgrid ground in coarser cells</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>topografi subgrid dalam sel yang lebih kasar</translation>
</message>
<message>
<source>{physics} (in some scenarios)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{physics} (pada sebagian skenario)</translation>
</message>
<message>
<source>Added physics: {names}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Proses fisika tambahan: {names}.</translation>
</message>
<message>
<source>Tide of {file} ({methods} method), simulated from {low:+.2f} to {high:+.2f} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Pasut dari {file} (metode {methods}), disimulasikan dari {low:+.2f} sampai {high:+.2f} m.</translation>
</message>
<message>
<source>Tide of {file} ({methods} method), simulated only at {low:+.2f} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Pasut dari {file} (metode {methods}), disimulasikan hanya pada {low:+.2f} m.</translation>
</message>
<message>
<source>The sea stands at {level:g} m in the DEM's datum; a higher tide floods more.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Muka laut berada pada {level:g} m dalam datum DEM; pasang yang lebih tinggi menimbulkan genangan yang lebih besar.</translation>
</message>
<message>
<source>The tide is left out; a higher tide floods more.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Pasut tidak diperhitungkan; pasang yang lebih tinggi menimbulkan genangan yang lebih besar.</translation>
</message>
<message>
<source>Mean sea level is at {level:g} m in the DEM's datum.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Muka laut rata-rata berada pada {level:g} m dalam datum DEM.</translation>
</message>
<message>
<source>The tidal zone lies under {level:.2f} m, and is not counted as flooded land.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Zona pasang surut berada di bawah {level:.2f} m dan tidak dihitung sebagai daratan tergenang.</translation>
</message>
<message>
<source>Sea-level rise: {rise:g} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Kenaikan muka laut: {rise:g} m.</translation>
</message>
<message>
<source>No storm surge or wind waves are added.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>Gelombang badai dan gelombang angin tidak ditambahkan.</translation>
</message>
<message>
<source>{names}; and {count} more</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{names}; dan {count} lainnya</translation>
</message>
<message>
<source>QGIS cannot open {name}.</source>
<extracomment>processing/printing/parameters.py</extracomment>
<translation>QGIS tidak dapat membuka {name}.</translation>
</message>
<message>
<source>{name} is not a CRS.</source>
<extracomment>processing/printing/parameters.py</extracomment>
<translation>{name} bukan CRS.</translation>
</message>
<message>
<source>{name} was made by a newer release of the toolbox; upgrade.</source>
<extracomment>processing/printing/record.py</extracomment>
<translation>{name} dibuat dengan versi toolbox yang lebih baru; perbarui toolbox.</translation>
</message>
<message>
<source>The scale holds only at the centre.</source>
<extracomment>processing/printing/sheet.py</extracomment>
<translation>Skala hanya berlaku di tengah peta.</translation>
</message>
<message>
<source>Detail</source>
<extracomment>processing/printing/sheet.py</extracomment>
<translation>Rincian</translation>
</message>
<message>
<source>The atlas would have over {count} sheets. Choose a smaller scale, such as 25000 for 10000, larger paper or an extent.</source>
<extracomment>processing/printing/sheets.py</extracomment>
<translation>Atlas akan memiliki lebih dari {count} lembar. Pilih skala yang lebih kecil, misalnya 25000 sebagai ganti 10000, pilih kertas yang lebih besar, atau tentukan cakupan.</translation>
</message>
<message>
<source>Scale on {paper}</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>Skala pada {paper}</translation>
</message>
<message>
<source>Study</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>Kajian</translation>
</message>
<message>
<source>Coordinates</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>Koordinat</translation>
</message>
<message>
<source>Checked by</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>Diperiksa oleh</translation>
</message>
<message>
<source>The study is complete, but its evacuation sheet failed: {reason}</source>
<extracomment>processing/project.py</extracomment>
<translation>Kajian selesai, tetapi lembar evakuasinya gagal dibuat: {reason}</translation>
</message>
<message>
<source>The study is complete, but its print layout failed: {reason}</source>
<extracomment>processing/project_algorithm.py</extracomment>
<translation>Kajian selesai, tetapi layout cetaknya gagal dibuat: {reason}</translation>
</message>
<message>
<source>Python for the engine (empty to find one)</source>
<extracomment>processing/provider.py</extracomment>
<translation>Python untuk mesin (kosongkan agar dicari otomatis)</translation>
</message>
<message>
<source>It does not run as a Python 3.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Program ini tidak berjalan sebagai Python 3.</translation>
</message>
<message>
<source>It is older than Python 3.11.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Versinya lebih lama dari Python 3.11.</translation>
</message>
<message>
<source>It is a 32-bit Python.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Ini Python 32-bit.</translation>
</message>
<message>
<source>It lacks the venv module.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Python ini tidak memiliki modul venv.</translation>
</message>
<message>
<source>Install the package {package} with your system's software manager, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Instal paket {package} dengan pengelola perangkat lunak sistem Anda, lalu jalankan lagi Siapkan mesin.</translation>
</message>
<message>
<source>The package index has no wheel of {package} for {program}.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Indeks paket tidak memiliki wheel {package} untuk {program}.</translation>
</message>
<message>
<source>No Python on this computer is suitable for the engine.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Tidak ada Python di komputer ini yang sesuai untuk mesin.</translation>
</message>
<message>
<source>Install Python {version} with the "Windows installer (64-bit)" from https://www.python.org, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Instal Python {version} dengan "Windows installer (64-bit)" dari https://www.python.org, lalu jalankan lagi Siapkan mesin.</translation>
</message>
<message>
<source>Install Python {version} from https://www.python.org, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Instal Python {version} dari https://www.python.org, lalu jalankan lagi Siapkan mesin.</translation>
</message>
<message>
<source>Install Python {version} with its venv module, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Instal Python {version} beserta modul venv-nya, lalu jalankan lagi Siapkan mesin.</translation>
</message>
<message>
<source>The Python inside the QGIS application cannot make a working environment.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Python di dalam aplikasi QGIS tidak dapat membuat lingkungan yang berfungsi.</translation>
</message>
<message>
<source>A Python from the Microsoft Store cannot write in the QGIS profile.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Python dari Microsoft Store tidak dapat menulis di profil QGIS.</translation>
</message>
<message>
<source>It finds no Python 3.11, 3.12 or 3.13.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Program ini tidak menemukan Python 3.11, 3.12, atau 3.13.</translation>
</message>
<message>
<source>It stopped with exit code {code}.</source>
<extracomment>processing/set_up/commands.py</extracomment>
<translation>Program berhenti dengan kode keluar {code}.</translation>
</message>
<message>
<source>The engine is not set up yet. Run Set up engine, which will use {program}.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>Mesin belum disiapkan. Jalankan Siapkan mesin, yang akan memakai {program}.</translation>
</message>
<message>
<source>Python {version} lacks {packages}.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>Python {version} tidak memiliki {packages}.</translation>
</message>
<message>
<source>Python {version} has all the packages.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>Python {version} memiliki semua paket.</translation>
</message>
<message>
<source>The solvers will be compiled on their first run.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>Solver akan dikompilasi saat pertama kali dijalankan.</translation>
</message>
<message>
<source>The engine is already being set up.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Penyiapan mesin sudah berjalan.</translation>
</message>
<message>
<source>Cannot write in {folder}: {cause}.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Tidak dapat menulis di {folder}: {cause}.</translation>
</message>
<message>
<source>Set-up needs {needed:.1f} GB in {folder}, which has {free:.1f} GB free.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Penyiapan memerlukan {needed:.1f} GB di {folder}, sedangkan ruang kosongnya {free:.1f} GB.</translation>
</message>
<message>
<source>Looking for a Python</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Mencari Python</translation>
</message>
<message>
<source>Using {program}</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Memakai {program}</translation>
</message>
<message>
<source>Making the private environment</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Membuat lingkungan tersendiri</translation>
</message>
<message>
<source>Downloading the packages</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Mengunduh paket</translation>
</message>
<message>
<source>Installing the packages</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Menginstal paket</translation>
</message>
<message>
<source>Compiling the solvers</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Mengompilasi solver</translation>
</message>
<message>
<source>Another program is using {folder}. Close any other QGIS window, and run Set up engine again.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Program lain sedang memakai {folder}. Tutup semua jendela QGIS lainnya, lalu jalankan lagi Siapkan mesin.</translation>
</message>
<message>
<source>The download from {server} failed. Check the connection, and the proxy in Settings &gt; Options &gt; Network.</source>
<extracomment>processing/set_up/network.py</extracomment>
<translation>Pengunduhan dari {server} gagal. Periksa koneksi, dan proxy di Pengaturan &gt; Opsi &gt; Jaringan.</translation>
</message>
<message>
<source>Downloading Python</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>Mengunduh Python</translation>
</message>
<message>
<source>uv left no Python in {folder}.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>uv tidak menghasilkan Python di {folder}.</translation>
</message>
<message>
<source>The download of uv does not match its SHA-256 checksum, so it was not used. Run Set up engine again.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>Unduhan uv tidak cocok dengan checksum SHA-256-nya, sehingga tidak dipakai. Jalankan lagi Siapkan mesin.</translation>
</message>
<message>
<source>The package index has no uv for this system, so Python cannot be downloaded. Install Python {version} yourself, and run Set up engine again.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>Indeks paket tidak memiliki uv untuk sistem ini, sehingga Python tidak dapat diunduh. Instal sendiri Python {version}, lalu jalankan lagi Siapkan mesin.</translation>
</message>
<message>
<source>Python could not be downloaded. Install Python {version} yourself, and run Set up engine again.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>Python tidak dapat diunduh. Instal sendiri Python {version}, lalu jalankan lagi Siapkan mesin.</translation>
</message>
<message>
<source>The disk is full. Free 2 GB for {folder} and for temporary files, and run Set up engine again.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Disk penuh. Kosongkan 2 GB untuk {folder} dan untuk file sementara, lalu jalankan lagi Siapkan mesin.</translation>
</message>
<message>
<source>The paths in {folder} are too long for Windows. Have long paths enabled in Windows, or start QGIS with a short folder for its profiles, such as --profiles-path C:\qgis.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Path di {folder} terlalu panjang untuk Windows. Mintalah agar path panjang diaktifkan di Windows, atau jalankan QGIS dengan folder profil yang pendek, misalnya --profiles-path C:\qgis.</translation>
</message>
<message>
<source>The download server's certificate is not trusted. If your network inspects HTTPS, ask its administrator for the file of certificates. Set PIP_CERT and SSL_CERT_FILE to that file in Settings &gt; Options &gt; System &gt; Environment, and restart QGIS.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Sertifikat server unduhan tidak dipercaya. Jika jaringan Anda memeriksa HTTPS, mintalah file sertifikat kepada administratornya. Arahkan PIP_CERT dan SSL_CERT_FILE ke file itu di Pengaturan &gt; Opsi &gt; Sistem &gt; Lingkungan, lalu mulai ulang QGIS.</translation>
</message>
<message>
<source>The packages could not be downloaded. Check the connection, and the proxy in Settings &gt; Options &gt; Network.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Paket tidak dapat diunduh. Periksa koneksi, dan proxy di Pengaturan &gt; Opsi &gt; Jaringan.</translation>
</message>
<message>
<source>It lacks the ssl module.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Python ini tidak memiliki modul ssl.</translation>
</message>
<message>
<source>The package index has no wheel of {package} for it.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Indeks paket tidak memiliki wheel {package} untuk Python ini.</translation>
</message>
<message>
<source>Or let Set up engine download a Python: tick "Download Python if none is suitable" (DOWNLOAD_PYTHON).</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Atau biarkan Siapkan mesin mengunduh Python: centang "Unduh Python jika tidak ada yang sesuai" (DOWNLOAD_PYTHON).</translation>
</message>
<message>
<source>{program} is not suitable. Choose another in "Python or uv to make it with", or leave that empty.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>{program} tidak sesuai. Pilih yang lain di "Python atau uv untuk membuatnya", atau kosongkan isian itu.</translation>
</message>
<message>
<source>If you have a suitable Python that is not listed, give it as "Python or uv to make it with" (PYTHON).</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Jika Anda memiliki Python yang sesuai tetapi tidak tercantum, isikan pada "Python atau uv untuk membuatnya" (PYTHON).</translation>
</message>
<message>
<source>Install the packages of requirements.txt from conda-forge, and name that Python in Settings &gt; Options &gt; Processing &gt; Providers &gt; Tsunami Hazard Toolbox.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Instal paket dalam requirements.txt dari conda-forge, lalu isikan Python tersebut di Pengaturan &gt; Opsi &gt; Pengolahan &gt; Penyedia &gt; Tsunami Hazard Toolbox.</translation>
</message>
<message>
<source>The engine does not work in Python {version}: {cause}</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Mesin tidak berfungsi di Python {version}: {cause}</translation>
</message>
<message>
<source>The package index has no wheel of {package} for this system, even for Python {version}.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>Indeks paket tidak memiliki wheel {package} untuk sistem ini, bahkan untuk Python {version}.</translation>
</message>
<message>
<source>Moderate warning</source>
<extracomment>processing/words.py</extracomment>
<translation>Peringatan sedang</translation>
</message>
<message>
<source>Serious warning</source>
<extracomment>processing/words.py</extracomment>
<translation>Peringatan serius</translation>
</message>
<message>
<source>Minor warning</source>
<extracomment>processing/words.py</extracomment>
<translation>Peringatan ringan</translation>
</message>
<message>
<source>Put a box round the town. Include its shore, its harbour and the high ground to which people would walk.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Buat kotak di sekeliling kota. Sertakan pantai, pelabuhan, dan tempat tinggi yang akan dituju warga dengan berjalan kaki.</translation>
</message>
<message>
<source>Where is the town?</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Di mana letak kotanya?</translation>
</message>
<message>
<source>It is printed on every map</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Dicetak pada setiap peta</translation>
</message>
<message>
<source>Such as -16.92, 145.78</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Misalnya -16.92, 145.78</translation>
</message>
<message>
<source>Draw the box</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Gambar kotak</translation>
</message>
<message>
<source>Show a world map</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Tampilkan peta dunia</translation>
</message>
<message>
<source>The world map needs no internet, but its cells are 9 km wide. So a correct box may seem to lie at sea or inland. Step 3 shows the true shore, and you can then come back and correct the box.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Peta dunia tidak memerlukan internet, tetapi lebar selnya 9 km. Karena itu, kotak yang benar bisa tampak berada di laut atau di pedalaman. Langkah 3 menampilkan pantai yang sebenarnya, lalu Anda dapat kembali dan memperbaiki kotak.</translation>
</message>
<message>
<source>For streets, add OpenStreetMap from XYZ Tiles in the Browser panel.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Untuk melihat jalan, tambahkan OpenStreetMap dari XYZ Tiles di panel Browser.</translation>
</message>
<message>
<source>Folder</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Folder</translation>
</message>
<message>
<source>Type the town's latitude and longitude, or find it on the map.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Ketik lintang dan bujur kota, atau cari pada peta.</translation>
</message>
<message>
<source>Go there</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Ke lokasi</translation>
</message>
<message>
<source>The edges of the box, in degrees. West and south are negative.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Batas kotak, dalam derajat. Bujur barat dan lintang selatan bernilai negatif.</translation>
</message>
<message>
<source>Give the study a name, such as that of the town.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Beri nama kajian, misalnya nama kotanya.</translation>
</message>
<message>
<source>Choose a folder for the study. It may be a new one.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Pilih folder untuk kajian. Boleh folder baru.</translation>
</message>
<message>
<source>That folder holds a study already. Open it, or choose another folder.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Folder itu sudah berisi kajian. Buka kajian itu, atau pilih folder lain.</translation>
</message>
<message>
<source>West</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Barat</translation>
</message>
<message>
<source>South</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Selatan</translation>
</message>
<message>
<source>East</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Timur</translation>
</message>
<message>
<source>North</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Utara</translation>
</message>
<message>
<source>Drag on the map from one corner to the opposite one.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Seret pada peta dari satu sudut ke sudut yang berseberangan.</translation>
</message>
<message>
<source>Type the latitude and then the longitude, in degrees, such as -16.92, 145.78.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Ketik lintang lalu bujur, dalam derajat, misalnya -16.92, 145.78.</translation>
</message>
<message>
<source>There is no box yet.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Belum ada kotak.</translation>
</message>
<message>
<source>West must be less than east, and south less than north. Latitudes lie between -85 and 85, and longitudes between -180 and 180.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Barat harus lebih kecil dari timur, dan selatan lebih kecil dari utara. Lintang berada antara -85 dan 85, dan bujur antara -180 dan 180.</translation>
</message>
<message>
<source>The box is {width} km by {height} km.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Kotak berukuran {width} km kali {height} km.</translation>
</message>
<message>
<source>That is too small to hold a town and its shore.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Itu terlalu kecil untuk memuat kota dan pantainya.</translation>
</message>
<message>
<source>That is too large for one study. Zoom in, and draw it again.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Itu terlalu besar untuk satu kajian. Perbesar peta, lalu gambar ulang.</translation>
</message>
<message>
<source>So large a box takes longer, or gets coarser cells.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>Kotak sebesar ini memerlukan waktu lebih lama, atau selnya menjadi lebih kasar.</translation>
</message>
<message>
<source>Trial, not for decisions</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Uji coba, bukan untuk keputusan</translation>
</message>
<message>
<source>Screening</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Kajian awal</translation>
</message>
<message>
<source>Thorough study</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Kajian mendalam</translation>
</message>
<message>
<source>Budget</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Alokasi waktu</translation>
</message>
<message>
<source>How long may it take?</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Berapa lama waktu yang tersedia?</translation>
</message>
<message>
<source>The sampling error is the standard error of the flood's height above the sea. It does not include the errors of the data, or of the earthquakes' rates. The times are for this computer, and may be off by a factor of two.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Galat sampling adalah galat baku tinggi genangan di atas muka laut. Galat ini tidak mencakup galat data atau galat laju gempa. Perkiraan waktu berlaku untuk komputer ini, dan bisa meleset dua kali lipat.</translation>
</message>
<message>
<source>Every event of this study's catalog is run.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Setiap kejadian dalam katalog kajian ini dijalankan.</translation>
</message>
<message>
<source>The study floods the town with a sample of all possible earthquakes. A larger sample takes longer and has a smaller error. You can start small: a larger sample reuses the floods of a smaller one.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Kajian menghitung genangan di kota dengan sampel dari semua gempa yang mungkin. Sampel yang lebih besar memerlukan waktu lebih lama dan galatnya lebih kecil. Anda dapat mulai dari yang kecil: sampel yang lebih besar memakai kembali genangan dari sampel yang lebih kecil.</translation>
</message>
<message>
<source>The time is not known.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Waktunya tidak diketahui.</translation>
</message>
<message>
<source>Estimating the time…</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Memperkirakan waktu…</translation>
</message>
<message>
<source>As in the study file</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Sesuai file kajian</translation>
</message>
<message>
<source>{name}: {count} earthquakes</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>{name}: {count} gempa</translation>
</message>
<message>
<source>About {time}, and {size} of disk.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Sekitar {time}, dan ruang disk {size}.</translation>
</message>
<message>
<source>{percent}% at {years} years</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>{percent}% pada {years} tahun</translation>
</message>
<message>
<source>Sampling error: {errors}</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Galat sampling: {errors}</translation>
</message>
<message>
<source>The sampling error is not known.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>Galat sampling tidak diketahui.</translation>
</message>
<message>
<source>Look at the map. The shoreline should lie where you know it to be, and the harbour should be open to the sea.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Lihat peta. Garis pantai seharusnya berada di tempat yang Anda kenal, dan pelabuhan seharusnya terbuka ke laut.</translation>
</message>
<message>
<source>Check</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Pemeriksaan</translation>
</message>
<message>
<source>Are the data good enough?</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Apakah datanya memadai?</translation>
</message>
<message>
<source>Grade of the data: {grade}</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Tingkat mutu data: {grade}</translation>
</message>
<message>
<source>Elevation, with cells of {size}</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Elevasi, dengan sel {size}</translation>
</message>
<message>
<source>Its heights were changed by {offset} m, from {datum} to mean sea level.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Ketinggiannya diubah sebesar {offset} m, dari {datum} ke muka laut rata-rata.</translation>
</message>
<message>
<source>its own datum</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>datumnya sendiri</translation>
</message>
<message>
<source>Its zero is mean sea level.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Titik nolnya adalah muka laut rata-rata.</translation>
</message>
<message>
<source>Its vertical datum is {datum}.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Datum vertikalnya adalah {datum}.</translation>
</message>
<message>
<source>Its vertical datum is not known.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Datum vertikalnya tidak diketahui.</translation>
</message>
<message>
<source>It includes roofs and trees.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Data ini mencakup atap dan pohon.</translation>
</message>
<message>
<source>It has no depths of its own.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Data ini tidak memiliki kedalaman sendiri.</translation>
</message>
<message>
<source>Station {name}, {distance} km away</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>Stasiun {name}, berjarak {distance} km</translation>
</message>
<message>
<source>Download public data, give your own, or do both. Your own come first.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Unduh data publik, berikan data Anda sendiri, atau keduanya. Data Anda didahulukan.</translation>
</message>
<message>
<source>Data</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Data</translation>
</message>
<message>
<source>Which data?</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Data yang mana?</translation>
</message>
<message>
<source>Agree and download</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Setuju dan unduh</translation>
</message>
<message>
<source>Public data</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Data publik</translation>
</message>
<message>
<source>My own data</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Data saya sendiri</translation>
</message>
<message>
<source>The ticked data are about {size}. By downloading them you accept their licences, and their servers learn where your box is.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Data yang dicentang berukuran sekitar {size}. Dengan mengunduhnya, Anda menyetujui lisensinya, dan servernya akan mengetahui letak kotak Anda.</translation>
</message>
<message>
<source>The data are downloaded. Choose Next to see them on the map.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Data sudah diunduh. Pilih Berikutnya untuk melihatnya pada peta.</translation>
</message>
<message>
<source>Tick the data to download, or give your own DEMs.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Centang data yang akan diunduh, atau berikan DEM Anda sendiri.</translation>
</message>
<message>
<source>downloaded</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>sudah diunduh</translation>
</message>
<message>
<source>not found</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>tidak ditemukan</translation>
</message>
<message>
<source>{source}. Licence: {licence}.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>{source}. Lisensi: {licence}.</translation>
</message>
<message>
<source>The study's folder holds downloads that do not cover this box. Download again, or go back and choose another folder.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Folder kajian berisi unduhan yang tidak mencakup kotak ini. Unduh ulang, atau kembali dan pilih folder lain.</translation>
</message>
<message>
<source>Downloading</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Mengunduh</translation>
</message>
<message>
<source>Preparing the data and writing the study</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>Menyiapkan data dan menyusun kajian</translation>
</message>
<message>
<source>Study assistant</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Asisten kajian</translation>
</message>
<message>
<source>Open…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Buka…</translation>
</message>
<message>
<source>Open any study file</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Buka file kajian apa pun</translation>
</message>
<message>
<source>Settings…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Pengaturan…</translation>
</message>
<message>
<source>Edit the study file</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Sunting file kajian</translation>
</message>
<message>
<source>The assistant needs the toolbox's engine. Setting it up downloads about 250 MB from pypi.org, and keeps 1 GB in your QGIS profile.</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Asisten memerlukan mesin toolbox. Penyiapannya mengunduh sekitar 250 MB dari pypi.org, dan memakai 1 GB di profil QGIS Anda.</translation>
</message>
<message>
<source>Back</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Kembali</translation>
</message>
<message>
<source>Next</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Berikutnya</translation>
</message>
<message>
<source>The study's files have changed. Choose Next to write the study again.</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Berkas studi telah berubah. Pilih Berikutnya untuk menulis ulang studi.</translation>
</message>
<message>
<source>Study files (*.toml)</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>File kajian (*.toml)</translation>
</message>
<message>
<source>Open a study</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Buka kajian</translation>
</message>
<message>
<source>Starting the engine…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Memulai mesin…</translation>
</message>
<message>
<source>Reading…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>Membaca…</translation>
</message>
<message>
<source>Settings of {file}</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Pengaturan {file}</translation>
</message>
<message>
<source>Form</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Formulir</translation>
</message>
<message>
<source>Text</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Teks</translation>
</message>
<message>
<source>Save</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Simpan</translation>
</message>
<message>
<source>Cancel</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Batal</translation>
</message>
<message>
<source>An empty field means the default. Point at a field to read what it does.</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Isian kosong berarti nilai default. Arahkan penunjuk ke suatu isian untuk membaca fungsinya.</translation>
</message>
<message>
<source>Checking the study…</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>Memeriksa kajian…</translation>
</message>
<message>
<source>World map (ETOPO5)</source>
<extracomment>ui/assistant/map_layers.py</extracomment>
<translation>Peta dunia (ETOPO5)</translation>
</message>
<message>
<source>The study "{title}" is not finished. You can resume it.</source>
<extracomment>ui/assistant/memory.py</extracomment>
<translation>Kajian "{title}" belum selesai. Anda dapat melanjutkannya.</translation>
</message>
<message>
<source>Open the study assistant</source>
<extracomment>ui/assistant/memory.py</extracomment>
<translation>Buka asisten kajian</translation>
</message>
<message>
<source>A record of sea level, or constituents</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Rekaman muka laut, atau komponen harmonik</translation>
</message>
<message>
<source>A grid of people, or points with a count</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Grid penduduk, atau titik dengan jumlah orang</translation>
</message>
<message>
<source>Points or polygons</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Titik atau poligon</translation>
</message>
<message>
<source>Lines</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Garis</translation>
</message>
<message>
<source>A raster of classes</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Raster kelas</translation>
</message>
<message>
<source>Datum: as stated</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Datum: sesuai file</translation>
</message>
<message>
<source>The zero of this DEM's heights, if its file does not state it. MSL is mean sea level. Another datum is converted to that, if the tide gives its height.</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Titik nol ketinggian DEM ini, jika tidak tercantum dalam filenya. MSL adalah muka laut rata-rata. Datum lain dikonversi ke MSL, jika data pasut memberikan tingginya.</translation>
</message>
<message>
<source>A local DEM of the bare ground and the sea floor improves a study most. With your own DEMs you need to download nothing. If one is in feet, or holds depths, first give it to the tool Prepare DEMs.</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>DEM lokal permukaan tanah dan dasar laut paling meningkatkan mutu kajian. Dengan DEM sendiri, Anda tidak perlu mengunduh apa pun. Jika ada DEM yang bersatuan kaki atau berisi kedalaman, berikan dahulu ke alat Siapkan DEM.</translation>
</message>
<message>
<source>Other data, if you have them</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>Data lain, jika ada</translation>
</message>
<message>
<source>Choose a file, or a layer of the project</source>
<extracomment>ui/assistant/path_fields.py</extracomment>
<translation>Pilih file, atau layer dalam proyek</translation>
</message>
<message>
<source>From the disk…</source>
<extracomment>ui/assistant/path_fields.py</extracomment>
<translation>Dari disk…</translation>
</message>
<message>
<source>Add a file</source>
<extracomment>ui/assistant/path_fields.py</extracomment>
<translation>Tambah file</translation>
</message>
<message>
<source>Run</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Jalankan</translation>
</message>
<message>
<source>Run the study</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Jalankan kajian</translation>
</message>
<message>
<source>All</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Semua</translation>
</message>
<message>
<source>Folder of the results</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Folder hasil</translation>
</message>
<message>
<source>Cores to use</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Inti prosesor yang dipakai</translation>
</message>
<message>
<source>Open the project</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Buka proyek</translation>
</message>
<message>
<source>Open the report</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Buka laporan</translation>
</message>
<message>
<source>Open the printed map</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Buka peta cetak</translation>
</message>
<message>
<source>Open the evacuation sheets</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Buka lembar evakuasi</translation>
</message>
<message>
<source>Open the folder</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Buka folder</translation>
</message>
<message>
<source>You may close this panel. If you cancel or close QGIS, the finished floods are kept, and you can resume later.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Anda boleh menutup panel ini. Jika Anda membatalkan atau menutup QGIS, genangan yang sudah selesai tetap disimpan, dan Anda dapat melanjutkannya nanti.</translation>
</message>
<message>
<source>The run has stopped. Its finished floods are kept, so you can resume it.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Proses telah berhenti. Genangan yang sudah selesai tetap disimpan, sehingga Anda dapat melanjutkannya.</translation>
</message>
<message>
<source>The study is finished. Read the report's first page before you use a map.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Kajian selesai. Bacalah halaman pertama laporan sebelum memakai peta.</translation>
</message>
<message>
<source>The study runs in the background. You can cancel it, and resume it later.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Kajian berjalan di latar belakang. Anda dapat membatalkannya, dan melanjutkannya nanti.</translation>
</message>
<message>
<source>Run again</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Jalankan lagi</translation>
</message>
<message>
<source>Resume</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Lanjutkan</translation>
</message>
<message>
<source>Results</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Hasil</translation>
</message>
<message>
<source>Results of an earlier run, which may be out of date</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Hasil proses sebelumnya, yang mungkin sudah usang</translation>
</message>
<message>
<source>There are no evacuation sheets, because the study has no settings for evacuation.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Tidak ada lembar evakuasi, karena kajian tidak memiliki pengaturan evakuasi.</translation>
</message>
<message>
<source>A name in quotes is a setting. To change it, search for it under Settings.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Nama dalam tanda kutip adalah suatu pengaturan. Untuk mengubahnya, cari nama itu di Pengaturan.</translation>
</message>
<message>
<source>That folder holds the results of {study}. Choose another folder.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Folder itu berisi hasil dari {study}. Pilih folder lain.</translation>
</message>
<message>
<source>Expect about {time} in all.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Perkiraan waktu total sekitar {time}.</translation>
</message>
<message>
<source>Floods to map: {count}. Of those, already done: {done}. Expect about {time}, {memory} of memory and {disk} of disk.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Genangan yang dipetakan: {count}. Yang sudah selesai: {done}. Diperkirakan perlu sekitar {time}, memori {memory}, dan ruang disk {disk}.</translation>
</message>
<message>
<source>Running the study</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Menjalankan kajian</translation>
</message>
<message>
<source>The study "{title}" is finished.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>Kajian "{title}" selesai.</translation>
</message>
<message>
<source>Depths whose probability is mapped (m)</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Kedalaman yang probabilitasnya dipetakan (m)</translation>
</message>
<message>
<source>Longitude and latitude of the place</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Bujur dan lintang tempat</translation>
</message>
<message>
<source>Sites for the report</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Lokasi untuk laporan</translation>
</message>
<message>
<source>Check the transects in 2D</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Periksa transek dalam 2D</translation>
</message>
<message>
<source>Yes</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Ya</translation>
</message>
<message>
<source>No</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Tidak</translation>
</message>
<message>
<source>Default</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>Default</translation>
</message>
<message>
<source>Floods and maps</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Genangan dan peta</translation>
</message>
<message>
<source>Earthquake with random slip, number {number}</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Gempa dengan slip acak, nomor {number}</translation>
</message>
<message>
<source>Evacuation</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Evakuasi</translation>
</message>
<message>
<source>Loss</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Kerugian</translation>
</message>
<message>
<source>Show all settings</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Tampilkan semua pengaturan</translation>
</message>
<message>
<source>Find a setting</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Cari pengaturan</translation>
</message>
<message>
<source>The form has no field for {keys}. They stay as they are in the text.</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>Formulir tidak memiliki isian untuk {keys}. Nilainya tetap seperti dalam teks.</translation>
</message>
<message>
<source>Where do tsunamis come from?</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Dari mana tsunami datang?</translation>
</message>
<message>
<source>Compute the offshore hazard</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Hitung bahaya lepas pantai</translation>
</message>
<message>
<source>These are not flood heights: a wave grows several times on its way to the shore. Landslides, volcanoes and most crustal faults are not included.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Ini bukan tinggi genangan: gelombang membesar beberapa kali lipat saat menuju pantai. Longsoran, gunung api, dan sebagian besar sesar kerak tidak termasuk.</translation>
</message>
<message>
<source>Open the offshore report</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Buka laporan lepas pantai</translation>
</message>
<message>
<source>Show the star</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Tampilkan bintang</translation>
</message>
<message>
<source>Show all zones</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Tampilkan semua zona</translation>
</message>
<message>
<source>This study has its own catalog of events, and uses no source zones.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Kajian ini memiliki katalog kejadian sendiri, dan tidak memakai zona sumber.</translation>
</message>
<message>
<source>The toolbox knows the world's subduction zones. It can find how often their earthquakes send waves of each height to deep water off the town. That takes a few minutes, and the study reuses the waves.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Toolbox memuat zona subduksi dunia. Toolbox dapat menghitung seberapa sering gempanya mengirim gelombang dengan tiap ketinggian ke laut dalam di lepas pantai kota. Ini memerlukan beberapa menit, dan kajian memakai kembali gelombang itu.</translation>
</message>
<message>
<source>The town is not assessed, so the study cannot be run.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Kota ini tidak dikaji, sehingga kajian tidak dapat dijalankan.</translation>
</message>
<message>
<source>The curve shows how often waves pass the star on the map, where the sea is {depth} m deep. Check that the star lies off your coast.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Kurva menunjukkan seberapa sering gelombang melewati bintang pada peta, tempat laut berkedalaman {depth} m. Pastikan bintang itu berada di lepas pantai Anda.</translation>
</message>
<message>
<source>Computing the offshore hazard</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Menghitung bahaya lepas pantai</translation>
</message>
<message>
<source>Offshore point</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Titik lepas pantai</translation>
</message>
<message>
<source>These zones send no wave as often as once in {years} years</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Zona-zona ini tidak mengirim gelombang sesering sekali dalam {years} tahun</translation>
</message>
<message>
<source>Once in {years} years: {height} m offshore</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Sekali dalam {years} tahun: {height} m di lepas pantai</translation>
</message>
<message>
<source>16th and 84th percentiles</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Persentil ke-16 dan ke-84</translation>
</message>
<message>
<source>Mean</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Rata-rata</translation>
</message>
<message>
<source>Height above the still sea, in deep water (m)</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Tinggi di atas muka air tenang, di laut dalam (m)</translation>
</message>
<message>
<source>Times a year</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>Kali per tahun</translation>
</message>
<message>
<source>Depths of the ocean</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Kedalaman samudra</translation>
</message>
<message>
<source>Depths of the shelf</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Kedalaman paparan</translation>
</message>
<message>
<source>Elevation of the coast</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Elevasi pesisir</translation>
</message>
<message>
<source>Elevation of the land</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Elevasi daratan</translation>
</message>
<message>
<source>Elevation</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Elevasi</translation>
</message>
<message>
<source>Assets that are counted</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Aset yang dihitung</translation>
</message>
<message>
<source>screening</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>kajian awal</translation>
</message>
<message>
<source>provisional</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>sementara</translation>
</message>
<message>
<source>fit for a study</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>layak untuk kajian</translation>
</message>
<message>
<source>These data can show whether the town needs a closer study. Do not draw evacuation zones from them. Every map will say so.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Data ini dapat menunjukkan perlu tidaknya kajian yang lebih rinci untuk kota ini. Jangan membuat zona evakuasi dari data ini. Setiap peta akan menyatakan hal itu.</translation>
</message>
<message>
<source>The study can be run. Its report will name these limits:</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Kajian dapat dijalankan. Laporannya akan menyebutkan keterbatasan berikut:</translation>
</message>
<message>
<source>The final grade also depends on the source zones and on your budget.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Tingkat mutu akhir juga bergantung pada zona sumber dan alokasi waktu Anda.</translation>
</message>
<message>
<source>{number} s</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>{number} s</translation>
</message>
<message>
<source>{number} min</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>{number} menit</translation>
</message>
<message>
<source>{number} hours</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>{number} jam</translation>
</message>
<message>
<source>under 1 MB</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>kurang dari 1 MB</translation>
</message>
<message>
<source>The disk has only {size} free.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Ruang kosong disk hanya {size}.</translation>
</message>
<message>
<source>The earthquakes are not drawn yet, so the run may take several times as long.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>Sampel gempa belum diambil, sehingga perhitungan dapat memakan waktu beberapa kali lebih lama.</translation>
</message>
<message>
<source>Computing the flood</source>
<extracomment>ui/assistant/work_panel.py</extracomment>
<translation>Menghitung genangan</translation>
</message>
<message>
<source>It has run for {time}. You can go on working in QGIS.</source>
<extracomment>ui/assistant/work_panel.py</extracomment>
<translation>Sudah berjalan selama {time}. Anda dapat terus bekerja di QGIS.</translation>
</message>
<message>
<source>Inland (m)</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>Ke darat (m)</translation>
</message>
<message>
<source>An elevation, in the DEM's datum</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>Elevasi, dalam datum DEM</translation>
</message>
<message>
<source>starting…</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>memulai…</translation>
</message>
<message>
<source>updating…</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>memperbarui…</translation>
</message>
<message>
<source>ok, see notes</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>ok, lihat catatan</translation>
</message>
<message>
<source>not computed</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>tidak dihitung</translation>
</message>
<message>
<source>Fit, sea bed {share} off</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Pencocokan, dasar laut meleset {share}</translation>
</message>
<message>
<source>Wave, magnified {times} times</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Gelombang, diperbesar {times} kali</translation>
</message>
<message>
<source>Elevation (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Elevasi (m)</translation>
</message>
<message>
<source>The database's waves</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Gelombang dalam basis data</translation>
</message>
<message>
<source>Window</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Jendela waktu</translation>
</message>
<message>
<source>H and T</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>H dan T</translation>
</message>
<message>
<source>Time (s)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Waktu (s)</translation>
</message>
<message>
<source>s from {time}</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>s sejak {time}</translation>
</message>
<message>
<source>Level (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Muka air (m)</translation>
</message>
<message>
<source>Distance inland (km)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Jarak ke darat (km)</translation>
</message>
<message>
<source>Distance inland (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Jarak ke darat (m)</translation>
</message>
<message>
<source>Profile</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>Profil</translation>
</message>
<message>
<source>Run-up explorer</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation>Penjelajah run-up</translation>
</message>
<message>
<source>3. Run-up</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation>3. Run-up</translation>
</message>
<message>
<source>Choose a layer of transects first.</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation>Pilih layer transek terlebih dahulu.</translation>
</message>
<message>
<source>Line on a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Garis pada DEM</translation>
</message>
<message>
<source>From a layer</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Dari layer</translation>
</message>
<message>
<source>Five parameters</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Lima parameter</translation>
</message>
<message>
<source>Draw</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Gambar</translation>
</message>
<message>
<source>Choose a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Pilih DEM</translation>
</message>
<message>
<source>Elevation of land and sea floor</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Elevasi daratan dan dasar laut</translation>
</message>
<message>
<source>Add a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Tambah DEM</translation>
</message>
<message>
<source>For the deep sea, say. Where both have data the finer wins.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Misalnya untuk laut dalam. Jika keduanya memiliki data, dipakai yang lebih halus.</translation>
</message>
<message>
<source>Choose a layer of transects</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Pilih layer transek</translation>
</message>
<message>
<source>As the file says</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Sesuai file</translation>
</message>
<message>
<source>up</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>ke atas</translation>
</message>
<message>
<source>down</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>ke bawah</translation>
</message>
<message>
<source>Units</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Satuan</translation>
</message>
<message>
<source>1. Profile</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>1. Profil</translation>
</message>
<message>
<source>Choose a DEM, press Draw, and drag a line on the map from the sea to high ground.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Pilih DEM, tekan Gambar, lalu tarik garis pada peta dari laut ke daratan tinggi.</translation>
</message>
<message>
<source>Choose a layer of transects, press Pick, and click one on the map.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Pilih layer transek, tekan Pilih, lalu klik satu transek pada peta.</translation>
</message>
<message>
<source>Choose a DEM for the line.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Pilih DEM untuk garis ini.</translation>
</message>
<message>
<source>Pick</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Pilih</translation>
</message>
<message>
<source>Drag a line, or click its corners and end with a right click</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Tarik garis, atau klik titik-titik sudutnya dan akhiri dengan klik kanan</translation>
</message>
<message>
<source>Click a transect on the map</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>Klik transek pada peta</translation>
</message>
<message>
<source>The transect is no longer in {layer}.</source>
<extracomment>ui/explorer/lines.py</extracomment>
<translation>Transek ini tidak ada lagi di {layer}.</translation>
</message>
<message>
<source>Flume</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Flume</translation>
</message>
<message>
<source>A shallow-water simulation of the real profile and the whole wave.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Simulasi air dangkal untuk profil sebenarnya dan seluruh gelombang.</translation>
</message>
<message>
<source>Database</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Basis data</translation>
</message>
<message>
<source>Interpolated for the fit and one crest. Its ± does not cover a poor fit.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Diinterpolasi untuk hasil pencocokan dan satu puncak. Nilai ± tidak mencakup pencocokan yang buruk.</translation>
</message>
<message>
<source>Hybrid</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Hibrida</translation>
</message>
<message>
<source>The flume, with the last kilometres resolved in the vertical. It takes minutes.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Flume, dengan aliran dihitung secara vertikal pada beberapa kilometer terakhir. Perhitungannya memerlukan beberapa menit.</translation>
</message>
<message>
<source>Synolakis</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Synolakis</translation>
</message>
<message>
<source>A formula for a solitary wave on a plane beach without friction. It ignores T.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Rumus untuk gelombang soliter di pantai berkemiringan seragam tanpa gesekan. Rumus ini mengabaikan T.</translation>
</message>
<message>
<source>Madsen-Schäffer</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Madsen-Schäffer</translation>
</message>
<message>
<source>A formula for a long wave on a plane beach without friction.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Rumus untuk gelombang panjang di pantai berkemiringan seragam tanpa gesekan.</translation>
</message>
<message>
<source>ok</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>ok</translation>
</message>
<message>
<source>lower bound</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>batas bawah</translation>
</message>
<message>
<source>overwash</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>limpasan</translation>
</message>
<message>
<source>other friction</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>gesekan berbeda</translation>
</message>
<message>
<source>out of range</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>di luar rentang</translation>
</message>
<message>
<source>poor fit</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>kurang cocok</translation>
</message>
<message>
<source>uncertain</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>tidak pasti</translation>
</message>
<message>
<source>Wave</source>
<extracomment>ui/explorer/panels.py</extracomment>
<translation>Gelombang</translation>
</message>
<message>
<source>Watch the flume's wave run up the profile</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>Lihat gelombang flume naik di sepanjang profil</translation>
</message>
<message>
<source>Pause</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>Jeda</translation>
</message>
<message>
<source>Play</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>Putar</translation>
</message>
<message>
<source>preparing the animation…</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>menyiapkan animasi…</translation>
</message>
<message>
<source>Reading the profile…</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation>Membaca profil…</translation>
</message>
<message>
<source>In the database</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation>Dalam basis data</translation>
</message>
<message>
<source>Outside the database</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation>Di luar basis data</translation>
</message>
<message>
<source>Land slope</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Kemiringan daratan</translation>
</message>
<message>
<source>Shelf slope</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Kemiringan paparan</translation>
</message>
<message>
<source>Deep slope</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Kemiringan laut dalam</translation>
</message>
<message>
<source>Shelf edge d1 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Tepi paparan d1 (m)</translation>
</message>
<message>
<source>Toe d2 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Kaki profil d2 (m)</translation>
</message>
<message>
<source>H at d2 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>H pada d2 (m)</translation>
</message>
<message>
<source>Each bar is the database's range, on a logarithmic scale.</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>Tiap batang adalah rentang basis data, pada skala logaritmik.</translation>
</message>
<message>
<source>Drag the window or its edges, or drag out a new one. The wheel zooms.</source>
<extracomment>ui/explorer/series_plot.py</extracomment>
<translation>Seret jendela waktu atau tepinya, atau tarik jendela baru. Roda mouse mengatur zoom.</translation>
</message>
<message>
<source>Reading the series…</source>
<extracomment>ui/explorer/series_plot.py</extracomment>
<translation>Membaca deret waktu…</translation>
</message>
<message>
<source>The crest's height above still water</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Tinggi puncak di atas muka air tenang</translation>
</message>
<message>
<source>How long the crest lasts: half a wave period</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Lama puncak berlangsung: setengah periode gelombang</translation>
</message>
<message>
<source>Green's law brings the wave to the toe.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Hukum Green membawa gelombang ke kaki profil.</translation>
</message>
<message>
<source>At the toe</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Di kaki profil</translation>
</message>
<message>
<source>In the DEM's vertical datum</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Dalam datum vertikal DEM</translation>
</message>
<message>
<source>The database is for 0.025 only.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Basis data hanya berlaku untuk 0.025.</translation>
</message>
<message>
<source>Depth of the wave</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Kedalaman lokasi gelombang</translation>
</message>
<message>
<source>Still water level</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Muka air tenang</translation>
</message>
<message>
<source>Series…</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Deret waktu…</translation>
</message>
<message>
<source>Load a table of time and level, or a gauge's record</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Muat tabel waktu dan muka air, atau rekaman stasiun pengamatan</translation>
</message>
<message>
<source>Close the series, and keep its H and T</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Tutup deret waktu, dan pertahankan H dan T-nya</translation>
</message>
<message>
<source>Drag to set H and T.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Seret untuk mengatur H dan T.</translation>
</message>
<message>
<source>Water</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Air</translation>
</message>
<message>
<source>2. Wave</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>2. Gelombang</translation>
</message>
<message>
<source>The series cannot be read.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Deret waktu tidak dapat dibaca.</translation>
</message>
<message>
<source>Given at the toe</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Diberikan di kaki profil</translation>
</message>
<message>
<source>Given at a depth of {depth} m</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Diberikan pada kedalaman {depth} m</translation>
</message>
<message>
<source>Given at the toe, {depth} m deep</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Diberikan di kaki profil, pada kedalaman {depth} m</translation>
</message>
<message>
<source>still water {level} m; n {manning}</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>muka air tenang {level} m; n {manning}</translation>
</message>
<message>
<source>Load a wave series</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>Muat deret waktu gelombang</translation>
</message>
<message>
<source>Setting up the engine downloads about 250 MB from pypi.org, and keeps 1 GB in your QGIS profile.</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Penyiapan mesin mengunduh sekitar 250 MB dari pypi.org, dan menyimpan 1 GB di profil QGIS Anda.</translation>
</message>
<message>
<source>No Python on this computer is suitable for the engine. Download Python 3.12 into your QGIS profile? It is about 50 MB, from pypi.org and from astral.sh or github.com.</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Tidak ada Python di komputer ini yang sesuai untuk mesin. Unduh Python 3.12 ke profil QGIS Anda? Ukurannya sekitar 50 MB, dari pypi.org dan dari astral.sh atau github.com.</translation>
</message>
<message>
<source>Download Python</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Unduh Python</translation>
</message>
<message>
<source>Run the demo</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Jalankan demo</translation>
</message>
<message>
<source>The demo is in {folder}. Its coast is invented.</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Demo ada di {folder}. Pantainya fiktif.</translation>
</message>
<message>
<source>Open the evacuation sheet</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Buka lembar evakuasi</translation>
</message>
<message>
<source>{layer} is not a raster file of its own; export it as GeoTIFF.</source>
<extracomment>ui/layer_choice.py</extracomment>
<translation>{layer} bukan file raster tersendiri; ekspor sebagai GeoTIFF.</translation>
</message>
<message>
<source>{layer} has no CRS; assign one to the layer.</source>
<extracomment>ui/layer_choice.py</extracomment>
<translation>{layer} tidak memiliki CRS; tetapkan CRS untuk layer itu.</translation>
</message>
<message>
<source>Manual</source>
<extracomment>ui/manual.py</extracomment>
<translation>Panduan</translation>
</message>
<message>
<source>Tutorial</source>
<extracomment>ui/manual.py</extracomment>
<translation>Tutorial</translation>
</message>
<message>
<source>Contents</source>
<extracomment>ui/manual.py</extracomment>
<translation>Daftar isi</translation>
</message>
<message>
<source>Set up engine…</source>
<extracomment>ui/menu.py</extracomment>
<translation>Siapkan mesin…</translation>
</message>
<message>
<source>Hazard probe</source>
<extracomment>ui/menu.py</extracomment>
<translation>Inspeksi bahaya</translation>
</message>
<message>
<source>New catalog…</source>
<extracomment>ui/menu.py</extracomment>
<translation>Katalog baru…</translation>
</message>
<message>
<source>Check catalog…</source>
<extracomment>ui/menu.py</extracomment>
<translation>Periksa katalog…</translation>
</message>
<message>
<source>Whole study…</source>
<extracomment>ui/menu.py</extracomment>
<translation>Kajian lengkap…</translation>
</message>
<message>
<source>Print map…</source>
<extracomment>ui/menu.py</extracomment>
<translation>Cetak peta…</translation>
</message>
<message>
<source>Details</source>
<extracomment>ui/messages.py</extracomment>
<translation>Rincian</translation>
</message>
<message>
<source>No warnings</source>
<extracomment>ui/notices.py</extracomment>
<translation>Tidak ada peringatan</translation>
</message>
<message>
<source>Try again</source>
<extracomment>ui/notices.py</extracomment>
<translation>Coba lagi</translation>
</message>
<message>
<source>That place cannot be brought into the layer's CRS.</source>
<extracomment>ui/overlay.py</extracomment>
<translation>Lokasi itu tidak dapat ditransformasikan ke CRS layer.</translation>
</message>
<message>
<source>Not modelled here. That does not mean that it is safe.</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Lokasi ini tidak dimodelkan. Itu tidak berarti lokasi ini aman.</translation>
</message>
<message>
<source>No scenario exceeds {level} here.</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Tidak ada skenario yang melampaui {level} di sini.</translation>
</message>
<message>
<source>Over {level}: probability {probability} a year</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Di atas {level}: probabilitas {probability} per tahun</translation>
</message>
<message>
<source>under {level}, where the curves start</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>di bawah {level}, tempat kurva dimulai</translation>
</message>
<message>
<source>not reached</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>tidak tercapai</translation>
</message>
<message>
<source>at least {level}, where the curves end</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>paling sedikit {level}, tempat kurva berakhir</translation>
</message>
<message>
<source>All sources</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Semua sumber</translation>
</message>
<message>
<source>Branch {name}</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Cabang {name}</translation>
</message>
<message>
<source>{name} alone</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>Hanya {name}</translation>
</message>
<message>
<source>Choose a layer of hazard curves, as the Hazard curves tool makes.</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>Pilih layer kurva bahaya, seperti yang dibuat oleh alat Kurva bahaya.</translation>
</message>
<message>
<source>Hazard curve at {place}</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>Kurva bahaya di {place}</translation>
</message>
<message>
<source>Cross-section from {start} to {end}</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>Penampang melintang dari {start} ke {end}</translation>
</message>
<message>
<source>Click a place on the map for its hazard curve, or drag a line for its cross-section.</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>Klik lokasi pada peta untuk melihat kurva bahayanya, atau tarik garis untuk melihat penampang melintangnya.</translation>
</message>
<message>
<source>Figure</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Grafik</translation>
</message>
<message>
<source>Values</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Nilai</translation>
</message>
<message>
<source>Cannot write {path}: {reason}</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Tidak dapat menulis {path}: {reason}</translation>
</message>
<message>
<source>Copy</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Salin</translation>
</message>
<message>
<source>Save as…</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Simpan sebagai…</translation>
</message>
<message>
<source>Save the figure</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Simpan grafik</translation>
</message>
<message>
<source>Save the values</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>Simpan nilai</translation>
</message>
<message>
<source>Choose hazard curves</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Pilih kurva bahaya</translation>
</message>
<message>
<source>Place</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Lokasi</translation>
</message>
<message>
<source>Click a place, or drag a straight line</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Klik lokasi, atau tarik garis lurus</translation>
</message>
<message>
<source>Line</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Garis</translation>
</message>
<message>
<source>Return periods, with commas between them</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Periode ulang, dipisahkan dengan koma</translation>
</message>
<message>
<source>Years</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Tahun</translation>
</message>
<message>
<source>Give one to {most} return periods in whole years, such as: 100, 500, 2500</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>Berikan satu sampai {most} periode ulang dalam tahun bulat, misalnya: 100, 500, 2500</translation>
</message>
<message>
<source>Distance (m)</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>Jarak (m)</translation>
</message>
<message>
<source>Distance (km)</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>Jarak (km)</translation>
</message>
<message>
<source>{length} m long</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>panjang {length} m</translation>
</message>
<message>
<source>Ground</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>Permukaan tanah</translation>
</message>
<message>
<source>Over {level}</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>Di atas {level}</translation>
</message>
<message>
<source>Surface elevation</source>
<extracomment>ui/probe/view.py</extracomment>
<translation>Elevasi muka air</translation>
</message>
<message>
<source>{years} years</source>
<extracomment>ui/probe/view.py</extracomment>
<translation>{years} tahun</translation>
</message>
<message>
<source>Annual probability</source>
<extracomment>ui/probe/view.py</extracomment>
<translation>Probabilitas tahunan</translation>
</message>
<message>
<source>Under 5 min</source>
<extracomment>legend of arrival</extracomment>
<translation>Kurang dari 5 min</translation>
</message>
<message>
<source>5 to 10 min</source>
<extracomment>legend of arrival</extracomment>
<translation>5 sampai 10 min</translation>
</message>
<message>
<source>10 to 20 min</source>
<extracomment>legend of arrival</extracomment>
<translation>10 sampai 20 min</translation>
</message>
<message>
<source>20 to 30 min</source>
<extracomment>legend of arrival</extracomment>
<translation>20 sampai 30 min</translation>
</message>
<message>
<source>30 to 60 min</source>
<extracomment>legend of arrival</extracomment>
<translation>30 sampai 60 min</translation>
</message>
<message>
<source>1 to 2 h</source>
<extracomment>legend of arrival</extracomment>
<translation>1 sampai 2 h</translation>
</message>
<message>
<source>2 to 4 h</source>
<extracomment>legend of arrival</extracomment>
<translation>2 sampai 4 h</translation>
</message>
<message>
<source>4 to 8 h</source>
<extracomment>legend of arrival</extracomment>
<translation>4 sampai 8 h</translation>
</message>
<message>
<source>Over 8 h</source>
<extracomment>legend of arrival</extracomment>
<translation>Lebih dari 8 h</translation>
</message>
<message>
<source>Transect over twice as high as 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>Transek lebih dari dua kali tinggi 2D</translation>
</message>
<message>
<source>Transect higher than 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>Transek lebih tinggi dari 2D</translation>
</message>
<message>
<source>Within a factor of 1.25</source>
<extracomment>legend of check_2d</extracomment>
<translation>Dalam batas faktor 1.25</translation>
</message>
<message>
<source>Transect lower than 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>Transek lebih rendah dari 2D</translation>
</message>
<message>
<source>Transect under half as high as 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>Transek kurang dari setengah tinggi 2D</translation>
</message>
<message>
<source>Not compared</source>
<extracomment>legend of check_2d</extracomment>
<translation>Tidak dibandingkan</translation>
</message>
<message>
<source>Tree cover</source>
<extracomment>legend of cover</extracomment>
<translation>Tutupan pohon</translation>
</message>
<message>
<source>Shrubland</source>
<extracomment>legend of cover</extracomment>
<translation>Semak belukar</translation>
</message>
<message>
<source>Grassland</source>
<extracomment>legend of cover</extracomment>
<translation>Padang rumput</translation>
</message>
<message>
<source>Cropland</source>
<extracomment>legend of cover</extracomment>
<translation>Lahan pertanian</translation>
</message>
<message>
<source>Built-up</source>
<extracomment>legend of cover</extracomment>
<translation>Lahan terbangun</translation>
</message>
<message>
<source>Bare or sparse vegetation</source>
<extracomment>legend of cover</extracomment>
<translation>Lahan terbuka atau vegetasi jarang</translation>
</message>
<message>
<source>Snow and ice</source>
<extracomment>legend of cover</extracomment>
<translation>Salju dan es</translation>
</message>
<message>
<source>Permanent water bodies</source>
<extracomment>legend of cover</extracomment>
<translation>Badan air permanen</translation>
</message>
<message>
<source>Herbaceous wetland</source>
<extracomment>legend of cover</extracomment>
<translation>Lahan basah herba</translation>
</message>
<message>
<source>Mangroves</source>
<extracomment>legend of cover</extracomment>
<translation>Mangrove</translation>
</message>
<message>
<source>Moss and lichen</source>
<extracomment>legend of cover</extracomment>
<translation>Lumut dan lumut kerak</translation>
</message>
<message>
<source>Edge of the flood</source>
<extracomment>legend of current_contours</extracomment>
<translation>Tepi genangan</translation>
</message>
<message>
<source>Contour</source>
<extracomment>legend of current_contours</extracomment>
<translation>Kontur</translation>
</message>
<message>
<source>Toward the north (0° to 22.5°)</source>
<extracomment>legend of current_direction</extracomment>
<translation>Ke utara (0° sampai 22.5°)</translation>
</message>
<message>
<source>Toward the north-east</source>
<extracomment>legend of current_direction</extracomment>
<translation>Ke timur laut</translation>
</message>
<message>
<source>Toward the east</source>
<extracomment>legend of current_direction</extracomment>
<translation>Ke timur</translation>
</message>
<message>
<source>Toward the south-east</source>
<extracomment>legend of current_direction</extracomment>
<translation>Ke tenggara</translation>
</message>
<message>
<source>Toward the south</source>
<extracomment>legend of current_direction</extracomment>
<translation>Ke selatan</translation>
</message>
<message>
<source>Toward the south-west</source>
<extracomment>legend of current_direction</extracomment>
<translation>Ke barat daya</translation>
</message>
<message>
<source>Toward the west</source>
<extracomment>legend of current_direction</extracomment>
<translation>Ke barat</translation>
</message>
<message>
<source>Toward the north-west</source>
<extracomment>legend of current_direction</extracomment>
<translation>Ke barat laut</translation>
</message>
<message>
<source>Toward the north (337.5° to 360°)</source>
<extracomment>legend of current_direction</extracomment>
<translation>Ke utara (337.5° sampai 360°)</translation>
</message>
<message>
<source>Never so fast</source>
<extracomment>legend of current_duration</extracomment>
<translation>Tidak pernah secepat itu</translation>
</message>
<message>
<source>Under 2 min</source>
<extracomment>legend of current_duration</extracomment>
<translation>Kurang dari 2 min</translation>
</message>
<message>
<source>2 to 5 min</source>
<extracomment>legend of current_duration</extracomment>
<translation>2 sampai 5 min</translation>
</message>
<message>
<source>Over 2 h</source>
<extracomment>legend of current_duration</extracomment>
<translation>Lebih dari 2 h</translation>
</message>
<message>
<source>Void</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Data kosong</translation>
</message>
<message>
<source>Block or line of zeros</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Blok atau garis bernilai nol</translation>
</message>
<message>
<source>Spike</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Lonjakan</translation>
</message>
<message>
<source>Pit</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Lubang</translation>
</message>
<message>
<source>Cliff in the sea floor</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Tebing di dasar laut</translation>
</message>
<message>
<source>Perfectly flat</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Datar sempurna</translation>
</message>
<message>
<source>Terraces of whole metres</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>Teras per meter bulat</translation>
</message>
<message>
<source>DEM</source>
<extracomment>legend of dem_coverage</extracomment>
<translation>DEM</translation>
</message>
<message>
<source>Finer DEM is over 5 m higher</source>
<extracomment>legend of dem_seams</extracomment>
<translation>DEM halus lebih tinggi, selisih lebih dari 5 m</translation>
</message>
<message>
<source>Finer DEM is 1 to 5 m higher</source>
<extracomment>legend of dem_seams</extracomment>
<translation>DEM halus lebih tinggi 1 hingga 5 m</translation>
</message>
<message>
<source>Small step, or high ground</source>
<extracomment>legend of dem_seams</extracomment>
<translation>Selisih kecil, atau tempat tinggi</translation>
</message>
<message>
<source>Finer DEM is 1 to 5 m lower</source>
<extracomment>legend of dem_seams</extracomment>
<translation>DEM halus lebih rendah 1 hingga 5 m</translation>
</message>
<message>
<source>Finer DEM is over 5 m lower</source>
<extracomment>legend of dem_seams</extracomment>
<translation>DEM halus lebih rendah, selisih lebih dari 5 m</translation>
</message>
<message>
<source>0 to 0.5 m</source>
<extracomment>legend of depth</extracomment>
<translation>0 sampai 0.5 m</translation>
</message>
<message>
<source>0.5 to 1 m</source>
<extracomment>legend of depth</extracomment>
<translation>0.5 sampai 1 m</translation>
</message>
<message>
<source>1 to 2 m</source>
<extracomment>legend of depth</extracomment>
<translation>1 sampai 2 m</translation>
</message>
<message>
<source>2 to 3 m</source>
<extracomment>legend of depth</extracomment>
<translation>2 sampai 3 m</translation>
</message>
<message>
<source>3 to 5 m</source>
<extracomment>legend of depth</extracomment>
<translation>3 sampai 5 m</translation>
</message>
<message>
<source>5 to 10 m</source>
<extracomment>legend of depth</extracomment>
<translation>5 sampai 10 m</translation>
</message>
<message>
<source>Over 10 m</source>
<extracomment>legend of depth</extracomment>
<translation>Lebih dari 10 m</translation>
</message>
<message>
<source>None</source>
<extracomment>legend of depth_error</extracomment>
<translation>Tidak ada</translation>
</message>
<message>
<source>Up to 0.1 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>Hingga 0.1 m</translation>
</message>
<message>
<source>0.1 to 0.25 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>0.1 sampai 0.25 m</translation>
</message>
<message>
<source>0.25 to 0.5 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>0.25 sampai 0.5 m</translation>
</message>
<message>
<source>Over 2 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>Lebih dari 2 m</translation>
</message>
<message>
<source>Difference</source>
<extracomment>legend of difference</extracomment>
<translation>Selisih</translation>
</message>
<message>
<source>Lower by over 3</source>
<extracomment>legend of difference</extracomment>
<translation>Lebih rendah, selisih di atas 3</translation>
</message>
<message>
<source>Lower by 1 to 3</source>
<extracomment>legend of difference</extracomment>
<translation>Lebih rendah, selisih 1 sampai 3</translation>
</message>
<message>
<source>Lower by 0.25 to 1</source>
<extracomment>legend of difference</extracomment>
<translation>Lebih rendah, selisih 0.25 sampai 1</translation>
</message>
<message>
<source>Lower by under 0.25</source>
<extracomment>legend of difference</extracomment>
<translation>Lebih rendah, selisih di bawah 0.25</translation>
</message>
<message>
<source>The same</source>
<extracomment>legend of difference</extracomment>
<translation>Sama</translation>
</message>
<message>
<source>Higher by under 0.25</source>
<extracomment>legend of difference</extracomment>
<translation>Lebih tinggi, selisih di bawah 0.25</translation>
</message>
<message>
<source>Higher by 0.25 to 1</source>
<extracomment>legend of difference</extracomment>
<translation>Lebih tinggi, selisih 0.25 sampai 1</translation>
</message>
<message>
<source>Higher by 1 to 3</source>
<extracomment>legend of difference</extracomment>
<translation>Lebih tinggi, selisih 1 sampai 3</translation>
</message>
<message>
<source>Higher by over 3</source>
<extracomment>legend of difference</extracomment>
<translation>Lebih tinggi, selisih di atas 3</translation>
</message>
<message>
<source>Down over 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Turun lebih dari 5 m</translation>
</message>
<message>
<source>Down 2 to 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Turun 2 sampai 5 m</translation>
</message>
<message>
<source>Down 1 to 2 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Turun 1 sampai 2 m</translation>
</message>
<message>
<source>Down 0.3 to 1 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Turun 0.3 sampai 1 m</translation>
</message>
<message>
<source>Down 0.05 to 0.3 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Turun 0.05 sampai 0.3 m</translation>
</message>
<message>
<source>Within 0.05 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Dalam batas 0.05 m</translation>
</message>
<message>
<source>Up 0.05 to 0.3 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Naik 0.05 sampai 0.3 m</translation>
</message>
<message>
<source>Up 0.3 to 1 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Naik 0.3 sampai 1 m</translation>
</message>
<message>
<source>Up 1 to 2 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Naik 1 sampai 2 m</translation>
</message>
<message>
<source>Up 2 to 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Naik 2 sampai 5 m</translation>
</message>
<message>
<source>Up 5 to 10 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Naik 5 sampai 10 m</translation>
</message>
<message>
<source>Up over 10 m</source>
<extracomment>legend of displacement</extracomment>
<translation>Naik lebih dari 10 m</translation>
</message>
<message>
<source>Largest share of the hazard</source>
<extracomment>legend of dominant</extracomment>
<translation>Kontribusi bahaya terbesar</translation>
</message>
<message>
<source>Never exceeded</source>
<extracomment>legend of dominant</extracomment>
<translation>Tidak pernah terlampaui</translation>
</message>
<message>
<source>No fall</source>
<extracomment>legend of drawdown</extracomment>
<translation>Tidak turun</translation>
</message>
<message>
<source>Under 0.25 m</source>
<extracomment>legend of drawdown</extracomment>
<translation>Kurang dari 0.25 m</translation>
</message>
<message>
<source>5 to 8 m</source>
<extracomment>legend of drawdown</extracomment>
<translation>5 sampai 8 m</translation>
</message>
<message>
<source>Over 8 m</source>
<extracomment>legend of drawdown</extracomment>
<translation>Lebih dari 8 m</translation>
</message>
<message>
<source>Just under 0 m</source>
<extracomment>legend of elevation</extracomment>
<translation>Sedikit di bawah 0 m</translation>
</message>
<message>
<source>Depth under 1 m</source>
<extracomment>legend of energy_line</extracomment>
<translation>Kedalaman kurang dari 1 m</translation>
</message>
<message>
<source>In doubt (see status)</source>
<extracomment>legend of energy_line</extracomment>
<translation>Diragukan (lihat status)</translation>
</message>
<message>
<source>Ground above the energy line</source>
<extracomment>legend of energy_line</extracomment>
<translation>Tanah di atas garis energi</translation>
</message>
<message>
<source>Dry or not computed (see status)</source>
<extracomment>legend of energy_line</extracomment>
<translation>Kering atau tidak dihitung (lihat status)</translation>
</message>
<message>
<source>Below the datum</source>
<extracomment>legend of eta</extracomment>
<translation>Di bawah datum</translation>
</message>
<message>
<source>0 to 1 m</source>
<extracomment>legend of eta</extracomment>
<translation>0 sampai 1 m</translation>
</message>
<message>
<source>5 to 7 m</source>
<extracomment>legend of eta</extracomment>
<translation>5 sampai 7 m</translation>
</message>
<message>
<source>7 to 10 m</source>
<extracomment>legend of eta</extracomment>
<translation>7 sampai 10 m</translation>
</message>
<message>
<source>10 to 15 m</source>
<extracomment>legend of eta</extracomment>
<translation>10 sampai 15 m</translation>
</message>
<message>
<source>Over 15 m</source>
<extracomment>legend of eta</extracomment>
<translation>Lebih dari 15 m</translation>
</message>
<message>
<source>Stays on dry land</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>Tetap di daratan kering</translation>
</message>
<message>
<source>Escapes</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>Berhasil menyelamatkan diri</translation>
</message>
<message>
<source>Caught by the water</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>Terkejar air</translation>
</message>
<message>
<source>No route to safety</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>Tidak ada jalur ke tempat aman</translation>
</message>
<message>
<source>Unknown</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>Tidak diketahui</translation>
</message>
<message>
<source>Dry road</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Jalan kering</translation>
</message>
<message>
<source>Slow walk (under 0.6 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Berjalan lambat (kurang dari 0.6 m/s)</translation>
</message>
<message>
<source>Walk (0.6 to 1.2 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Berjalan (0.6 sampai 1.2 m/s)</translation>
</message>
<message>
<source>Fast walk (1.2 to 1.8 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Berjalan cepat (1.2 sampai 1.8 m/s)</translation>
</message>
<message>
<source>Jog (1.8 to 2.4 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Berlari kecil (1.8 sampai 2.4 m/s)</translation>
</message>
<message>
<source>Run (2.4 to 3 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Berlari (2.4 sampai 3 m/s)</translation>
</message>
<message>
<source>Sprint (3 to 4.5 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Berlari cepat (3 sampai 4.5 m/s)</translation>
</message>
<message>
<source>Unlikely to survive (over 4.5 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>Kecil kemungkinan selamat (lebih dari 4.5 m/s)</translation>
</message>
<message>
<source>Main evacuation route</source>
<extracomment>legend of evacuation_routes</extracomment>
<translation>Jalur evakuasi utama</translation>
</message>
<message>
<source>Main route: walking is too slow from here</source>
<extracomment>legend of evacuation_routes</extracomment>
<translation>Jalur utama: berjalan dari sini terlalu lambat</translation>
</message>
<message>
<source>Probability in the exposure time</source>
<extracomment>legend of exposure</extracomment>
<translation>Probabilitas dalam masa paparan</translation>
</message>
<message>
<source>In no scenario</source>
<extracomment>legend of exposure</extracomment>
<translation>Tidak terjadi dalam skenario mana pun</translation>
</message>
<message>
<source>Under 2 %</source>
<extracomment>legend of exposure</extracomment>
<translation>Kurang dari 2 %</translation>
</message>
<message>
<source>2 to 5 %</source>
<extracomment>legend of exposure</extracomment>
<translation>2 sampai 5 %</translation>
</message>
<message>
<source>5 to 10 %</source>
<extracomment>legend of exposure</extracomment>
<translation>5 sampai 10 %</translation>
</message>
<message>
<source>10 to 20 %</source>
<extracomment>legend of exposure</extracomment>
<translation>10 sampai 20 %</translation>
</message>
<message>
<source>20 to 40 %</source>
<extracomment>legend of exposure</extracomment>
<translation>20 sampai 40 %</translation>
</message>
<message>
<source>40 to 70 %</source>
<extracomment>legend of exposure</extracomment>
<translation>40 sampai 70 %</translation>
</message>
<message>
<source>Over 70 %</source>
<extracomment>legend of exposure</extracomment>
<translation>Lebih dari 70 %</translation>
</message>
<message>
<source>The database applies</source>
<extracomment>legend of fits</extracomment>
<translation>Basis data berlaku</translation>
</message>
<message>
<source>It does not (see fit_status)</source>
<extracomment>legend of fits</extracomment>
<translation>Tidak berlaku (lihat fit_status)</translation>
</message>
<message>
<source>Under 10 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>Kurang dari 10 min</translation>
</message>
<message>
<source>10 to 15 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>10 sampai 15 min</translation>
</message>
<message>
<source>15 to 20 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>15 sampai 20 min</translation>
</message>
<message>
<source>30 to 45 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>30 sampai 45 min</translation>
</message>
<message>
<source>45 to 60 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>45 sampai 60 min</translation>
</message>
<message>
<source>Over 4 h</source>
<extracomment>legend of flood_time</extracomment>
<translation>Lebih dari 4 h</translation>
</message>
<message>
<source>Not flooded</source>
<extracomment>legend of flood_time</extracomment>
<translation>Tidak tergenang</translation>
</message>
<message>
<source>Reached by some scenario</source>
<extracomment>legend of flood_zones</extracomment>
<translation>Tercapai oleh setidaknya satu skenario</translation>
</message>
<message>
<source>Tidal zone</source>
<extracomment>legend of flood_zones</extracomment>
<translation>Zona pasang surut</translation>
</message>
<message>
<source>Lower by over 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Lebih rendah, selisih di atas 300</translation>
</message>
<message>
<source>Lower by 30 to 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Lebih rendah, selisih 30 sampai 300</translation>
</message>
<message>
<source>Lower by 3 to 30</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Lebih rendah, selisih 3 sampai 30</translation>
</message>
<message>
<source>Lower by under 3</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Lebih rendah, selisih di bawah 3</translation>
</message>
<message>
<source>Higher by under 3</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Lebih tinggi, selisih di bawah 3</translation>
</message>
<message>
<source>Higher by 3 to 30</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Lebih tinggi, selisih 3 sampai 30</translation>
</message>
<message>
<source>Higher by 30 to 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Lebih tinggi, selisih 30 sampai 300</translation>
</message>
<message>
<source>Higher by over 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>Lebih tinggi, selisih di atas 300</translation>
</message>
<message>
<source>Dry or still</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>Kering atau diam</translation>
</message>
<message>
<source>Under 1 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>Kurang dari 1 m3/s2</translation>
</message>
<message>
<source>1 to 3 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>1 sampai 3 m3/s2</translation>
</message>
<message>
<source>3 to 10 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>3 sampai 10 m3/s2</translation>
</message>
<message>
<source>10 to 30 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>10 sampai 30 m3/s2</translation>
</message>
<message>
<source>30 to 100 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>30 sampai 100 m3/s2</translation>
</message>
<message>
<source>100 to 300 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>100 sampai 300 m3/s2</translation>
</message>
<message>
<source>300 to 1000 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>300 sampai 1000 m3/s2</translation>
</message>
<message>
<source>Over 1000 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>Lebih dari 1000 m3/s2</translation>
</message>
<message>
<source>Edge of a return period</source>
<extracomment>legend of p_contours</extracomment>
<translation>Batas per periode ulang</translation>
</message>
<message>
<source>People in a cell</source>
<extracomment>legend of people</extracomment>
<translation>Penduduk per sel</translation>
</message>
<message>
<source>Over 2,500 years (p under 0.0004)</source>
<extracomment>legend of probability</extracomment>
<translation>Lebih dari 2500 tahun (p di bawah 0.0004)</translation>
</message>
<message>
<source>1,000 to 2,500 years (0.001 to 0.0004)</source>
<extracomment>legend of probability</extracomment>
<translation>1000 sampai 2500 tahun (0.001 sampai 0.0004)</translation>
</message>
<message>
<source>500 to 1,000 years (0.002 to 0.001)</source>
<extracomment>legend of probability</extracomment>
<translation>500 sampai 1000 tahun (0.002 sampai 0.001)</translation>
</message>
<message>
<source>250 to 500 years (0.004 to 0.002)</source>
<extracomment>legend of probability</extracomment>
<translation>250 sampai 500 tahun (0.004 sampai 0.002)</translation>
</message>
<message>
<source>100 to 250 years (0.01 to 0.004)</source>
<extracomment>legend of probability</extracomment>
<translation>100 sampai 250 tahun (0.01 sampai 0.004)</translation>
</message>
<message>
<source>50 to 100 years (0.02 to 0.01)</source>
<extracomment>legend of probability</extracomment>
<translation>50 sampai 100 tahun (0.02 sampai 0.01)</translation>
</message>
<message>
<source>50 years or less (p over 0.02)</source>
<extracomment>legend of probability</extracomment>
<translation>50 tahun atau kurang (p di atas 0.02)</translation>
</message>
<message>
<source>Difference in probability</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Selisih probabilitas</translation>
</message>
<message>
<source>Lower by over 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Lebih rendah, selisih di atas 0.02</translation>
</message>
<message>
<source>Lower by 0.002 to 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Lebih rendah, selisih 0.002 sampai 0.02</translation>
</message>
<message>
<source>Lower by 0.0005 to 0.002</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Lebih rendah, selisih 0.0005 sampai 0.002</translation>
</message>
<message>
<source>Lower by under 0.0005</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Lebih rendah, selisih di bawah 0.0005</translation>
</message>
<message>
<source>Higher by under 0.0005</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Lebih tinggi, selisih di bawah 0.0005</translation>
</message>
<message>
<source>Higher by 0.0005 to 0.002</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Lebih tinggi, selisih 0.0005 sampai 0.002</translation>
</message>
<message>
<source>Higher by 0.002 to 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Lebih tinggi, selisih 0.002 sampai 0.02</translation>
</message>
<message>
<source>Higher by over 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>Lebih tinggi, selisih di atas 0.02</translation>
</message>
<message>
<source>Proposed refuge (+ people saved)</source>
<extracomment>legend of refuge_sites</extracomment>
<translation>Usulan tempat evakuasi vertikal (+ orang yang terselamatkan)</translation>
</message>
<message>
<source>No land cover</source>
<extracomment>legend of roughness</extracomment>
<translation>Tidak ada data tutupan lahan</translation>
</message>
<message>
<source>Under 0.025: smoother than usual</source>
<extracomment>legend of roughness</extracomment>
<translation>Kurang dari 0.025: lebih halus daripada lazimnya</translation>
</message>
<message>
<source>0.025: the usual uniform value</source>
<extracomment>legend of roughness</extracomment>
<translation>0.025: nilai seragam yang lazim</translation>
</message>
<message>
<source>0.025 to 0.035: rougher</source>
<extracomment>legend of roughness</extracomment>
<translation>0.025 sampai 0.035: lebih kasar</translation>
</message>
<message>
<source>0.035 to 0.05</source>
<extracomment>legend of roughness</extracomment>
<translation>0.035 sampai 0.05</translation>
</message>
<message>
<source>0.05 to 0.07</source>
<extracomment>legend of roughness</extracomment>
<translation>0.05 sampai 0.07</translation>
</message>
<message>
<source>0.07 to 0.09</source>
<extracomment>legend of roughness</extracomment>
<translation>0.07 sampai 0.09</translation>
</message>
<message>
<source>Over 0.09</source>
<extracomment>legend of roughness</extracomment>
<translation>Lebih dari 0.09</translation>
</message>
<message>
<source>Run-up under 2 m</source>
<extracomment>legend of runup</extracomment>
<translation>Run-up kurang dari 2 m</translation>
</message>
<message>
<source>2 to 4 m</source>
<extracomment>legend of runup</extracomment>
<translation>2 sampai 4 m</translation>
</message>
<message>
<source>4 to 6 m</source>
<extracomment>legend of runup</extracomment>
<translation>4 sampai 6 m</translation>
</message>
<message>
<source>6 to 10 m</source>
<extracomment>legend of runup</extracomment>
<translation>6 sampai 10 m</translation>
</message>
<message>
<source>Not computed (see status)</source>
<extracomment>legend of runup</extracomment>
<translation>Tidak dihitung (lihat status)</translation>
</message>
<message>
<source>Bay or shelter: use 2D</source>
<extracomment>legend of runup</extracomment>
<translation>Teluk atau pantai terlindung: pakai 2D</translation>
</message>
<message>
<source>Water without a tsunami</source>
<extracomment>legend of sea</extracomment>
<translation>Perairan tanpa tsunami</translation>
</message>
<message>
<source>Share of the hazard</source>
<extracomment>legend of share</extracomment>
<translation>Kontribusi bahaya</translation>
</message>
<message>
<source>No share</source>
<extracomment>legend of share</extracomment>
<translation>Tanpa kontribusi</translation>
</message>
<message>
<source>Under 10 %</source>
<extracomment>legend of share</extracomment>
<translation>Kurang dari 10 %</translation>
</message>
<message>
<source>10 to 25 %</source>
<extracomment>legend of share</extracomment>
<translation>10 sampai 25 %</translation>
</message>
<message>
<source>25 to 50 %</source>
<extracomment>legend of share</extracomment>
<translation>25 sampai 50 %</translation>
</message>
<message>
<source>50 to 75 %</source>
<extracomment>legend of share</extracomment>
<translation>50 sampai 75 %</translation>
</message>
<message>
<source>75 to 90 %</source>
<extracomment>legend of share</extracomment>
<translation>75 sampai 90 %</translation>
</message>
<message>
<source>Over 90 %</source>
<extracomment>legend of share</extracomment>
<translation>Lebih dari 90 %</translation>
</message>
<message>
<source>Assembly area</source>
<extracomment>legend of shelters</extracomment>
<translation>Titik kumpul</translation>
</message>
<message>
<source>Refuge in the flood zone: go up</source>
<extracomment>legend of shelters</extracomment>
<translation>Tempat evakuasi vertikal di zona genangan: naik ke atas</translation>
</message>
<message>
<source>Shelter that floods: not safe</source>
<extracomment>legend of shelters</extracomment>
<translation>Tempat evakuasi yang tergenang: tidak aman</translation>
</message>
<message>
<source>Shelter beyond the modelled area</source>
<extracomment>legend of shelters</extracomment>
<translation>Tempat evakuasi di luar area yang dimodelkan</translation>
</message>
<message>
<source>Shelter with no road to it</source>
<extracomment>legend of shelters</extracomment>
<translation>Tempat evakuasi tanpa akses jalan</translation>
</message>
<message>
<source>Return period under 100 years</source>
<extracomment>legend of sources</extracomment>
<translation>Periode ulang di bawah 100 tahun</translation>
</message>
<message>
<source>100 to 1000 years</source>
<extracomment>legend of sources</extracomment>
<translation>100 sampai 1000 tahun</translation>
</message>
<message>
<source>1000 years or more</source>
<extracomment>legend of sources</extracomment>
<translation>1000 tahun atau lebih</translation>
</message>
<message>
<source>Cut off: no route</source>
<extracomment>legend of spare_time</extracomment>
<translation>Terisolasi: tidak ada jalur</translation>
</message>
<message>
<source>Caught: over 10 min late</source>
<extracomment>legend of spare_time</extracomment>
<translation>Terkejar air: terlambat lebih dari 10 min</translation>
</message>
<message>
<source>Caught: 5 to 10 min late</source>
<extracomment>legend of spare_time</extracomment>
<translation>Terkejar air: terlambat 5 sampai 10 min</translation>
</message>
<message>
<source>Caught: under 5 min late</source>
<extracomment>legend of spare_time</extracomment>
<translation>Terkejar air: terlambat kurang dari 5 min</translation>
</message>
<message>
<source>0 to 5 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>Sisa waktu 0 sampai 5 min</translation>
</message>
<message>
<source>5 to 10 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>Sisa waktu 5 sampai 10 min</translation>
</message>
<message>
<source>10 to 20 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>Sisa waktu 10 sampai 20 min</translation>
</message>
<message>
<source>Over 20 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>Sisa waktu lebih dari 20 min</translation>
</message>
<message>
<source>Dry or shallow</source>
<extracomment>legend of spare_time</extracomment>
<translation>Kering atau dangkal</translation>
</message>
<message>
<source>Under 0.25 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>Kurang dari 0.25 m/s</translation>
</message>
<message>
<source>0.25 to 0.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>0.25 sampai 0.5 m/s</translation>
</message>
<message>
<source>0.5 to 1 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>0.5 sampai 1 m/s</translation>
</message>
<message>
<source>1 to 1.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>1 sampai 1.5 m/s</translation>
</message>
<message>
<source>1.5 to 3 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>1.5 sampai 3 m/s</translation>
</message>
<message>
<source>3 to 4.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>3 sampai 4.5 m/s</translation>
</message>
<message>
<source>4.5 to 8 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>4.5 sampai 8 m/s</translation>
</message>
<message>
<source>Over 8 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>Lebih dari 8 m/s</translation>
</message>
<message>
<source>Slip under 1 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>Slip kurang dari 1 m</translation>
</message>
<message>
<source>1 to 5 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>1 sampai 5 m</translation>
</message>
<message>
<source>10 to 20 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>10 sampai 20 m</translation>
</message>
<message>
<source>20 to 40 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>20 sampai 40 m</translation>
</message>
<message>
<source>Over 40 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>Lebih dari 40 m</translation>
</message>
<message>
<source>Model under half the survey</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>Model kurang dari setengah survei</translation>
</message>
<message>
<source>Model low</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>Model lebih rendah</translation>
</message>
<message>
<source>Model high</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>Model lebih tinggi</translation>
</message>
<message>
<source>Model over twice the survey</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>Model lebih dari dua kali survei</translation>
</message>
<message>
<source>Not scored (see status)</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>Tidak dinilai (lihat status)</translation>
</message>
<message>
<source>Usable</source>
<extracomment>legend of transects</extracomment>
<translation>Dapat dipakai</translation>
</message>
<message>
<source>Flagged (see status)</source>
<extracomment>legend of transects</extracomment>
<translation>Ditandai (lihat status)</translation>
</message>
<message>
<source>0 to 5 min</source>
<extracomment>legend of walk_time</extracomment>
<translation>0 sampai 5 min</translation>
</message>
<message>
<source>Over 60 min</source>
<extracomment>legend of walk_time</extracomment>
<translation>Lebih dari 60 min</translation>
</message>
<message>
<source>On safe ground</source>
<extracomment>legend of walking_people</extracomment>
<translation>Di daerah aman</translation>
</message>
<message>
<source>Walks up to 10 min</source>
<extracomment>legend of walking_people</extracomment>
<translation>Berjalan hingga 10 min</translation>
</message>
<message>
<source>Walks 10 to 20 min</source>
<extracomment>legend of walking_people</extracomment>
<translation>Berjalan 10 sampai 20 min</translation>
</message>
<message>
<source>Walks over 20 min</source>
<extracomment>legend of walking_people</extracomment>
<translation>Berjalan lebih dari 20 min</translation>
</message>
<message>
<source>Caught</source>
<extracomment>legend of walking_people</extracomment>
<translation>Terkejar air</translation>
</message>
<message>
<source>Wall, not overtopped</source>
<extracomment>legend of walls</extracomment>
<translation>Tembok, tidak terlimpas</translation>
</message>
<message>
<source>Wall, overtopped</source>
<extracomment>legend of walls</extracomment>
<translation>Tembok, terlimpas</translation>
</message>
<message>
<source>Wall, failed</source>
<extracomment>legend of walls</extracomment>
<translation>Tembok, runtuh</translation>
</message>
<message>
<source>Wall, left out of the model</source>
<extracomment>legend of walls</extracomment>
<translation>Tembok, tidak dimodelkan</translation>
</message>
<message>
<source>Wall, outside the map</source>
<extracomment>legend of walls</extracomment>
<translation>Tembok, di luar peta</translation>
</message>
<message>
<source>Thrust, with published rates</source>
<extracomment>legend of zones</extracomment>
<translation>Sesar naik, dengan laju yang dipublikasikan</translation>
</message>
<message>
<source>Normal fault, with published rates</source>
<extracomment>legend of zones</extracomment>
<translation>Sesar normal, dengan laju yang dipublikasikan</translation>
</message>
<message>
<source>Rates not reviewed by an expert</source>
<extracomment>legend of zones</extracomment>
<translation>Laju belum ditinjau ahli</translation>
</message>
<message>
<source>NOAA's server gave exactly 0 m for {0} km2 of {1}, as it does when it leaves data out.</source>
<extracomment>engine/data/coastal_dems.py</extracomment>
<translation>Server NOAA memberikan tepat 0 m untuk {0} km2 dari {1}, seperti yang terjadi saat server melewatkan data.</translation>
</message>
<message>
<source>Those cells are left empty, and coarser DEMs fill them.</source>
<extracomment>engine/data/coastal_dems.py</extracomment>
<translation>Sel itu dibiarkan kosong, dan diisi oleh DEM yang lebih kasar.</translation>
</message>
<message>
<source>Look at the DEM, or download it again with --refresh.</source>
<extracomment>engine/data/coastal_dems.py</extracomment>
<translation>Periksa DEM itu, atau unduh ulang dengan --refresh.</translation>
</message>
<message>
<source>The reply was cut short.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Respons terputus.</translation>
</message>
<message>
<source>The request to {0} failed.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Permintaan ke {0} gagal.</translation>
</message>
<message>
<source>The server stopped answering.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Server berhenti merespons.</translation>
</message>
<message>
<source>The server answered {0} ({1}).</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Server menjawab {0} ({1}).</translation>
</message>
<message>
<source>The reply is empty.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Respons kosong.</translation>
</message>
<message>
<source>Check the user name and the password of the proxy.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Periksa nama pengguna dan kata sandi proxy.</translation>
</message>
<message>
<source>If the address has changed, give the new one with --services.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Jika alamatnya berubah, berikan alamat baru dengan --services.</translation>
</message>
<message>
<source>The server's certificate is not trusted ({0}).</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Sertifikat server tidak tepercaya ({0}).</translation>
</message>
<message>
<source>If your office inspects its traffic, name the office's certificate in the variable SSL_CERT_FILE.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Jika kantor Anda memeriksa lalu lintas jaringannya, cantumkan sertifikat kantor dalam variabel SSL_CERT_FILE.</translation>
</message>
<message>
<source>There is no connection to the server ({0}).</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Tidak ada koneksi ke server ({0}).</translation>
</message>
<message>
<source>Check the network and the proxy, which in QGIS is under Settings &gt; Options &gt; Network.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>Periksa jaringan dan proxy, yang di QGIS ada di Pengaturan &gt; Opsi &gt; Jaringan.</translation>
</message>
<message>
<source>The nearest tide station, {0}, is {1} km away.</source>
<extracomment>engine/data/nearest_tide.py</extracomment>
<translation>Stasiun pasut terdekat, {0}, berjarak {1} km.</translation>
</message>
<message>
<source>Its tide and its datums may differ from those of the area.</source>
<extracomment>engine/data/nearest_tide.py</extracomment>
<translation>Pasut dan datumnya mungkin berbeda dari yang berlaku di wilayah ini.</translation>
</message>
<message>
<source>Give a local record of sea level if you have one.</source>
<extracomment>engine/data/nearest_tide.py</extracomment>
<translation>Berikan rekaman muka laut setempat jika ada.</translation>
</message>
<message>
<source>The tide explains only {0} of the variance of the sea level at {1}.</source>
<extracomment>engine/data/station_tides.py</extracomment>
<translation>Pasut hanya menjelaskan {0} dari varians muka laut di {1}.</translation>
</message>
<message>
<source>The rest, such as the weather, is left out.</source>
<extracomment>engine/data/station_tides.py</extracomment>
<translation>Sisanya, seperti pengaruh cuaca, diabaikan.</translation>
</message>
<message>
<source>Give a record of sea level as the tide, to include it.</source>
<extracomment>engine/data/station_tides.py</extracomment>
<translation>Untuk menyertakannya, berikan rekaman muka laut sebagai pasut.</translation>
</message>
<message>
<source>The server of {0} lacks the tiles {1}, so a part of the area is empty.</source>
<extracomment>engine/data/tiled_files.py</extracomment>
<translation>Server {0} tidak memiliki tile {1}, sehingga sebagian wilayah kosong.</translation>
</message>
<message>
<source>That is right only if the part is open sea.</source>
<extracomment>engine/data/tiled_files.py</extracomment>
<translation>Itu hanya benar jika bagian tersebut adalah laut lepas.</translation>
</message>
<message>
<source>{0}: events that branch {1} does not name keep the catalog's rates.</source>
<extracomment>engine/formats/catalog/branches.py</extracomment>
<translation>{0}: kejadian yang tidak disebut dalam cabang {1} tetap memakai laju dari katalog.</translation>
</message>
<message>
<source>{0} is damaged, so the scenarios' own warnings are not known.</source>
<extracomment>engine/formats/catalog/finished.py</extracomment>
<translation>{0} rusak, sehingga peringatan dari skenario itu sendiri tidak diketahui.</translation>
</message>
<message>
<source>It lacks these columns: {0}.</source>
<extracomment>engine/formats/catalog/table.py</extracomment>
<translation>Kolom berikut tidak ada di dalamnya: {0}.</translation>
</message>
<message>
<source>{0}: the columns {1} are not used.</source>
<extracomment>engine/formats/catalog/table.py</extracomment>
<translation>{0}: kolom {1} tidak dipakai.</translation>
</message>
<message>
<source>{0} does not state its unit; read as metres.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0} tidak menyatakan satuannya; nilainya dibaca dalam meter.</translation>
</message>
<message>
<source>If it is not, give its unit.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>Jika bukan demikian, berikan satuannya.</translation>
</message>
<message>
<source>{0} says that it is in {1}, but the unit given, {2}, overrides that.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0} menyatakan satuannya {1}, tetapi yang dipakai adalah satuan yang diberikan, yaitu {2}.</translation>
</message>
<message>
<source>{0}: left out {1}, which are not NOAA's; together they reach {2} m.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0}: {1} diabaikan karena bukan komponen harmonik NOAA; jumlahnya mencapai {2} m.</translation>
</message>
<message>
<source>{0} does not say in which time zone its phases are; read as Greenwich phases.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0} tidak menyatakan zona waktu fasenya; nilainya dibaca sebagai fase Greenwich.</translation>
</message>
<message>
<source>{0} looks upside down: its land is shaped like a sea floor.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} tampak terbalik: daratannya berbentuk seperti dasar laut.</translation>
</message>
<message>
<source>If it holds depths, give --dem-positive down; `up` silences this.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>Jika isinya kedalaman, berikan --dem-positive down; `up` meniadakan peringatan ini.</translation>
</message>
<message>
<source>{0} states the CRS {1}, but --dem-crs overrides it.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} menyatakan CRS {1}, tetapi yang dipakai adalah --dem-crs.</translation>
</message>
<message>
<source>{0} has no CRS; read as longitude and latitude on WGS 84.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} tidak memiliki CRS; koordinatnya dibaca sebagai bujur dan lintang pada WGS 84.</translation>
</message>
<message>
<source>The CRS of {0} counts depths, so its values are read as positive down.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>CRS {0} mengukur kedalaman, sehingga nilainya dibaca positif ke bawah.</translation>
</message>
<message>
<source>If they are heights, give --dem-positive up.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>Jika nilainya berupa ketinggian, berikan --dem-positive up.</translation>
</message>
<message>
<source>{0} calls its values {1}, but does not say which way they count; read as heights.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} menyebut nilainya {1}, tetapi tidak menyatakan arah positifnya; nilainya dibaca sebagai ketinggian.</translation>
</message>
<message>
<source>If the sea floor is positive, give --dem-positive down.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>Jika dasar laut bernilai positif, berikan --dem-positive down.</translation>
</message>
<message>
<source>{0} states another unit, but --dem-unit {1} overrides it.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} menyatakan satuan lain, tetapi yang dipakai adalah --dem-unit {1}.</translation>
</message>
<message>
<source>The unit {0} of {1} is unknown; read as metres.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>Satuan {0} pada {1} tidak dikenal; nilainya dibaca dalam meter.</translation>
</message>
<message>
<source>The CRS of {0} is in {1}, but its heights state no unit; read as metres.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>CRS {0} bersatuan {1}, tetapi satuan ketinggiannya tidak dinyatakan; nilainya dibaca dalam meter.</translation>
</message>
<message>
<source>If they are feet, give --dem-unit.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>Jika satuannya kaki, berikan --dem-unit.</translation>
</message>
<message>
<source>{0} holds flat patches of {1}, about {2} m from the ground beside them, and does not declare that value as nodata.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} memuat petak datar bernilai {1}, yang berselisih sekitar {2} m dari tanah di sebelahnya, dan tidak menyatakan nilai itu sebagai nodata.</translation>
</message>
<message>
<source>They are read as voids.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Petak itu dibaca sebagai celah data.</translation>
</message>
<message>
<source>The depths near the shore are not measured.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Kedalaman dekat pantai bukan hasil pengukuran.</translation>
</message>
<message>
<source>They are interpolated between the shoreline and a coarser DEM, so they show no channel, reef or dredged harbour.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Kedalaman itu diinterpolasi antara garis pantai dan DEM yang lebih kasar, sehingga tidak menunjukkan alur, terumbu, atau pelabuhan yang dikeruk.</translation>
</message>
<message>
<source>Add a DEM with surveyed depths, if there is one.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Tambahkan DEM dengan kedalaman hasil survei, jika ada.</translation>
</message>
<message>
<source>{0} holds exactly 0 in a line or in specks across deep water or high ground, as a gap between merged tiles leaves.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} memuat nilai tepat 0 berupa garis atau bintik di perairan dalam atau di dataran tinggi, seperti bekas celah di antara tile yang digabung.</translation>
</message>
<message>
<source>Those cells are bridged from both sides.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Sel itu diinterpolasi dari kedua sisinya.</translation>
</message>
<message>
<source>{0} has pits, far deeper than all the ground round them.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} memiliki lubang yang jauh lebih dalam daripada semua tanah di sekelilingnya.</translation>
</message>
<message>
<source>They are filled.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Lubang itu diisi.</translation>
</message>
<message>
<source>{0} has spikes, far higher than all the ground round them.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} memiliki tonjolan yang jauh lebih tinggi daripada semua tanah di sekelilingnya.</translation>
</message>
<message>
<source>They are cut off.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Tonjolan itu dipangkas.</translation>
</message>
<message>
<source>{0} has a step in its sea floor that is steeper than any real slope.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} memiliki undakan di dasar laut yang lebih curam daripada lereng nyata mana pun.</translation>
</message>
<message>
<source>It is kept, so look there for a void that is not declared, or for a tile in another unit.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Undakan itu dipertahankan, jadi periksa apakah di sana ada celah data yang tidak dinyatakan, atau tile dengan satuan lain.</translation>
</message>
<message>
<source>One place is ({0}, {1}).</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>Salah satu tempatnya adalah ({0}, {1}).</translation>
</message>
<message>
<source>The finest DEM of this shore has cells of {0} km, which hold neither its bays nor its low land.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>DEM terhalus untuk pantai ini memiliki sel {0} km, yang tidak dapat menggambarkan teluk maupun dataran rendahnya.</translation>
</message>
<message>
<source>Heights on the coast can be half of the real ones, and the flood map means little.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Ketinggian di pantai bisa hanya setengah dari yang sebenarnya, dan peta genangannya kurang bermakna.</translation>
</message>
<message>
<source>Add a finer DEM of the coast.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Tambahkan DEM pantai yang lebih halus.</translation>
</message>
<message>
<source>Shallow water or diked land near ({0}, {1}) runs off {2}, so it may be sea.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Perairan dangkal atau lahan bertanggul di dekat ({0}, {1}) berlanjut ke luar {2}, sehingga mungkin merupakan laut.</translation>
</message>
<message>
<source>It gets no transects, and low ground near it is nodata unless it floods from elsewhere.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Tempat itu tidak diberi transek, dan dataran rendah di dekatnya bernilai nodata kecuali jika tergenang dari arah lain.</translation>
</message>
<message>
<source>Add a DEM that shows its mouth.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Tambahkan DEM yang mencakup mulut perairan itu.</translation>
</message>
<message>
<source>The flat floor of {0}, at {1} m, is read as sea.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Dasar datar pada {0}, di {1} m, dibaca sebagai laut.</translation>
</message>
<message>
<source>{0} has patches of low land where the other DEMs have water, up to {1} m deep near ({2}, {3}).</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>{0} memiliki petak dataran rendah di tempat yang menurut DEM lain berupa perairan, sedalam hingga {1} m di dekat ({2}, {3}).</translation>
</message>
<message>
<source>They are taken as noise: wherever it is under {0} m high and the others have water, it is read as sea.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Petak itu dianggap derau: bagian yang tingginya kurang dari {0} m dan berupa perairan pada DEM lain dibaca sebagai laut.</translation>
</message>
<message>
<source>If they are real, clip that DEM to its land.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>Jika petak itu memang ada, potong DEM tersebut sebatas daratannya.</translation>
</message>
<message>
<source>{0} is stated to be one.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>{0} dinyatakan sebagai model permukaan.</translation>
</message>
<message>
<source>The name of {0} says so.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>Nama {0} menunjukkan hal itu.</translation>
</message>
<message>
<source>The low land of {0} has many small blocks with steep sides.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>Dataran rendah pada {0} memiliki banyak blok kecil bersisi curam.</translation>
</message>
<message>
<source>If it is bare ground, run prepare-dem with --surface-model no.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>Jika itu permukaan tanah tanpa bangunan dan pohon, jalankan prepare-dem dengan --surface-model no.</translation>
</message>
<message>
<source>The DEM of the land is a surface model, which shows roofs and treetops as ground.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>DEM daratan adalah model permukaan, yang menampilkan atap dan puncak pohon sebagai tanah.</translation>
</message>
<message>
<source>In towns and forests the flood will be too small and too shallow.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>Di kota dan hutan, genangan akan terlalu kecil dan terlalu dangkal.</translation>
</message>
<message>
<source>{0} also has a landslide, which is left out.</source>
<extracomment>engine/formats/faults/comcot.py</extracomment>
<translation>{0} juga memuat longsoran, yang diabaikan.</translation>
</message>
<message>
<source>{0} lacks the first plane, which COMCOT keeps in comcot.ctl; give that for all.</source>
<extracomment>engine/formats/faults/comcot.py</extracomment>
<translation>{0} tidak memuat bidang pertama, yang disimpan COMCOT dalam comcot.ctl; berikan file itu untuk memperoleh semua bidang.</translation>
</message>
<message>
<source>{0} runs from {1} to {2} m, more than an earthquake moves the ground.</source>
<extracomment>engine/formats/faults/displacement.py</extracomment>
<translation>Nilai {0} berkisar dari {1} sampai {2} m, melebihi pergeseran tanah akibat gempa.</translation>
</message>
<message>
<source>It must hold vertical displacement in metres, not elevation.</source>
<extracomment>engine/formats/faults/displacement.py</extracomment>
<translation>Isinya harus berupa pergeseran vertikal dalam meter, bukan elevasi.</translation>
</message>
<message>
<source>{0} ends where the displacement is still {1} m; beyond its edge it is 0.</source>
<extracomment>engine/formats/faults/displacement.py</extracomment>
<translation>{0} berakhir di tempat yang pergeserannya masih {1} m; di luar tepinya pergeseran bernilai 0.</translation>
</message>
<message>
<source>Its second numbers cannot be latitudes.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>Angka keduanya tidak mungkin berupa lintang.</translation>
</message>
<message>
<source>{0} is read as easyWave reads it, longitude first: {1} east, {2} north.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>{0} dibaca seperti easyWave membacanya, dengan bujur lebih dahulu: {1} timur, {2} utara.</translation>
</message>
<message>
<source>Nothing in it confirms that order, so check the place.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>Tidak ada isi file yang memastikan urutan itu, jadi periksa lokasinya.</translation>
</message>
<message>
<source>Only so do its subfaults follow one another along their strike.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>Hanya dengan urutan itu subsesarnya tersusun berurutan sepanjang strike.</translation>
</message>
<message>
<source>{0} is read with latitude first, against easyWave's own order.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>{0} dibaca dengan lintang lebih dahulu, berlawanan dengan urutan easyWave sendiri.</translation>
</message>
<message>
<source>{0} gives both slip and magnitude; the slip rules.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>{0} memuat slip dan magnitudo sekaligus; yang dipakai adalah slip.</translation>
</message>
<message>
<source>{0} rows of {1} each rupture with their own magnitude, all at once: together they make Mw {2}.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>{0} baris dalam {1} runtuh serentak, masing-masing dengan magnitudonya sendiri: gabungannya menjadi Mw {2}.</translation>
</message>
<message>
<source>{0} leaves out units, so it is read with {1}.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>{0} tidak mencantumkan satuan, sehingga dibaca dengan {1}.</translation>
</message>
<message>
<source>A header such as depth_m or slip_cm states one.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>Judul kolom seperti depth_m atau slip_cm menyatakan satuan.</translation>
</message>
<message>
<source>The subfaults of {0} cover {1} of it; check its Dx and Dz.</source>
<extracomment>engine/formats/faults/finite_faults.py</extracomment>
<translation>Subsesar pada {0} menutupi {1} dari luasnya; periksa Dx dan Dz.</translation>
</message>
<message>
<source>A thickness of {0} m is over {1} of the length or the width.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Tebal {0} m melebihi {1} kali panjang atau lebarnya.</translation>
</message>
<message>
<source>Give all three in metres.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Berikan ketiganya dalam meter.</translation>
</message>
<message>
<source>The length and the width differ by over 50 times.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Panjang dan lebarnya berbeda lebih dari 50 kali lipat.</translation>
</message>
<message>
<source>Give both in metres.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Berikan keduanya dalam meter.</translation>
</message>
<message>
<source>Only a slide takes an acceleration or a terminal speed.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Hanya longsoran translasi yang menerima percepatan atau kecepatan terminal.</translation>
</message>
<message>
<source>A slump takes a runout.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Longsoran rotasi menerima jarak luncur.</translation>
</message>
<message>
<source>A runout of {0} m is over {1} lengths, or takes over a day.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Jarak luncur {0} m melebihi {1} kali panjangnya, atau memakan waktu lebih dari sehari.</translation>
</message>
<message>
<source>Give a shorter one.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>Berikan jarak yang lebih pendek.</translation>
</message>
<message>
<source>{0} states rise times but no start times, so all its subfaults start to slip together.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} mencantumkan waktu naik tetapi tidak waktu mulai, sehingga semua subsesarnya mulai bergeser bersamaan.</translation>
</message>
<message>
<source>{0} gives no rake for {1} of its {2} planes, so they are pure thrusts (90).</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} tidak memberikan rake untuk {1} dari {2} bidangnya, sehingga bidang itu dianggap sesar naik murni (90).</translation>
</message>
<message>
<source>{0} of the {1} subfaults of {2} repeat an earlier one, from {3} on.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} dari {1} subsesar pada {2} mengulang subsesar sebelumnya, mulai dari {3}.</translation>
</message>
<message>
<source>Their slips are added; delete any that are not meant.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>Slipnya dijumlahkan; hapus pengulangan yang tidak disengaja.</translation>
</message>
<message>
<source>{0} states its own reference, which rules over --reference {1}.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} menyatakan titik acuannya sendiri, yang dipakai sebagai pengganti --reference {1}.</translation>
</message>
<message>
<source>Files like {0} give each subfault's {1}, but --reference {2} overrides that.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>File seperti {0} memberikan {1} setiap subsesar, tetapi yang dipakai adalah --reference {2}.</translation>
</message>
<message>
<source>The subfaults of {0} do not add up to its stated moment, {1} N m, with any rock's rigidity; check their size and slip.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>Jumlah momen subsesar pada {0} tidak sesuai dengan momen yang dinyatakannya, {1} N m, untuk rigiditas batuan apa pun; periksa ukuran dan slipnya.</translation>
</message>
<message>
<source>{0} states its own rigidity or moment, which rules over --rigidity.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} menyatakan rigiditas atau momennya sendiri, yang dipakai sebagai pengganti --rigidity.</translation>
</message>
<message>
<source>{0} of the {1} subfaults of {2} rise above the ground, by up to {3} km ({4}, with the reference {5}).</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} dari {1} subsesar pada {2} mencuat di atas permukaan tanah, hingga {3} km ({4}, dengan titik acuan {5}).</translation>
</message>
<message>
<source>They were lowered until they just reach it, which keeps the moment.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>Subsesar itu diturunkan sampai tepat menyentuh permukaan, sehingga momennya tetap.</translation>
</message>
<message>
<source>{0} slips {1} m on {2} km2 (Mw {3}), more than earthquakes do; check the units of slip, length and width.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} memiliki slip {1} m pada {2} km2 (Mw {3}), melebihi slip gempa nyata; periksa satuan slip, panjang, dan lebar.</translation>
</message>
<message>
<source>The strike that {0} states for {1} of its {2} triangles is not that of their corners, as in row {3}.</source>
<extracomment>engine/formats/faults/triangle_rows.py</extracomment>
<translation>Strike yang dicantumkan {0} untuk {1} dari {2} segitiganya tidak sesuai dengan titik sudutnya, misalnya pada baris {3}.</translation>
</message>
<message>
<source>The rake is counted from the strike of the corners.</source>
<extracomment>engine/formats/faults/triangle_rows.py</extracomment>
<translation>Rake diukur dari strike menurut titik sudutnya.</translation>
</message>
<message>
<source>Check the depths of the corners, and the direction of the slip.</source>
<extracomment>engine/formats/faults/triangle_rows.py</extracomment>
<translation>Periksa kedalaman titik sudut dan arah slip.</translation>
</message>
<message>
<source>Where {0} holds 0 there is no friction.</source>
<extracomment>engine/formats/friction.py</extracomment>
<translation>Di tempat {0} bernilai 0, tidak ada gesekan.</translation>
</message>
<message>
<source>If 0 marks gaps, declare it as nodata.</source>
<extracomment>engine/formats/friction.py</extracomment>
<translation>Jika 0 menandai celah data, nyatakan nilai itu sebagai nodata.</translation>
</message>
<message>
<source>Where {0} has no value, Manning's n is {1}.</source>
<extracomment>engine/formats/friction.py</extracomment>
<translation>Di tempat {0} tidak memiliki nilai, koefisien Manning n adalah {1}.</translation>
</message>
<message>
<source>{0} has {1} columns; the third ({2}) is taken as the height.</source>
<extracomment>engine/formats/grids/ascii.py</extracomment>
<translation>{0} memiliki {1} kolom; kolom ketiga ({2}) dianggap sebagai ketinggian.</translation>
</message>
<message>
<source>If it is another, call that one `elevation` in a header.</source>
<extracomment>engine/formats/grids/ascii.py</extracomment>
<translation>Jika ketinggian ada di kolom lain, beri kolom itu judul `elevation`.</translation>
</message>
<message>
<source>Its codes fit the scheme {0}.</source>
<extracomment>engine/formats/land_cover.py</extracomment>
<translation>Kodenya cocok dengan skema {0}.</translation>
</message>
<message>
<source>{0} starts at a distance of {1} m, which is taken as the shoreline.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>{0} dimulai pada jarak {1} m, yang dianggap sebagai garis pantai.</translation>
</message>
<message>
<source>If the shoreline is at 0, add a row for it.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>Jika garis pantai berada di 0, tambahkan baris untuk titik itu.</translation>
</message>
<message>
<source>The shoreline of {0} has an elevation of {1} m.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>Garis pantai pada {0} memiliki elevasi {1} m.</translation>
</message>
<message>
<source>If the profile starts on the sea bed, measure its distances from the shoreline.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>Jika profil dimulai di dasar laut, ukur jaraknya dari garis pantai.</translation>
</message>
<message>
<source>{0} may cover only part of a run; the final file has no time in its name.</source>
<extracomment>engine/formats/maxima/comcot.py</extracomment>
<translation>{0} mungkin hanya mencakup sebagian simulasi; nama file akhir tidak memuat waktu.</translation>
</message>
<message>
<source>Before Clawpack 5.7 it had no ground level; convert it to a raster of zeta.</source>
<extracomment>engine/formats/maxima/fgmax.py</extracomment>
<translation>Sebelum Clawpack 5.7, file ini tidak memuat elevasi tanah; konversikan menjadi raster zeta.</translation>
</message>
<message>
<source>A wave of {0} lasts over 4 hours.</source>
<extracomment>engine/formats/patterns.py</extracomment>
<translation>Salah satu gelombang pada {0} berlangsung lebih dari 4 jam.</translation>
</message>
<message>
<source>If a tide or a datum is still in the series, remove it.</source>
<extracomment>engine/formats/patterns.py</extracomment>
<translation>Jika deret waktu itu masih mengandung pasut atau datum, hilangkan dahulu.</translation>
</message>
<message>
<source>Give west,south,east,north in degrees, such as -124.22,41.73,-124.17,41.77.</source>
<extracomment>engine/formats/place.py</extracomment>
<translation>Berikan barat,selatan,timur,utara dalam derajat, misalnya -124.22,41.73,-124.17,41.77.</translation>
</message>
<message>
<source>Each file has one line a cell: {0} rows from the south, each of {1} cells from the west.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>Setiap file memuat satu baris teks per sel: {0} baris grid mulai dari selatan, masing-masing berisi {1} sel mulai dari barat.</translation>
</message>
<message>
<source>On land 0 is dry, in eta too.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>Di darat, 0 berarti kering, juga untuk eta.</translation>
</message>
<message>
<source>{0}.txt: {1} ({2}) for {3}.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>{0}.txt: {1} ({2}) untuk {3}.</translation>
</message>
<message>
<source>Eta.txt: the same maps as the surface's elevation (m).</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>Eta.txt: peta yang sama, dalam bentuk elevasi muka air (m).</translation>
</message>
<message>
<source>Those files hold the weighted mean of the branches.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>File tersebut memuat rata-rata berbobot dari semua cabang.</translation>
</message>
<message>
<source>Names that end in {0} hold branch {1}.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>File yang namanya berakhiran {0} memuat cabang {1}.</translation>
</message>
<message>
<source>{0} dips below zero behind its first shore; that ground starts dry.</source>
<extracomment>engine/formats/profiles.py</extracomment>
<translation>{0} turun di bawah nol di belakang garis pantai pertamanya; tanah itu kering pada awal simulasi.</translation>
</message>
<message>
<source>Sites and warnings</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Lokasi dan peringatan</translation>
</message>
<message>
<source>Exposure and loss</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Keterpaparan dan kerugian</translation>
</message>
<message>
<source>Currents</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Arus</translation>
</message>
<message>
<source>Times</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Waktu</translation>
</message>
<message>
<source>Terrain</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Topografi</translation>
</message>
<message>
<source>Your changes to {0} are kept in {1}.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Perubahan Anda pada {0} disimpan dalam {1}.</translation>
</message>
<message>
<source>It shows this run's maps, but the notes of its print layouts describe the earlier run.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>File itu menampilkan peta dari proses ini, tetapi catatan pada layout cetaknya menjelaskan proses sebelumnya.</translation>
</message>
<message>
<source>A study in QGIS prints to {0}, so yours is kept as {1} too.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>Kajian di QGIS dicetak ke {0}, sehingga file Anda juga disimpan sebagai {1}.</translation>
</message>
<message>
<source>{0} shows an earlier run; print it again in QGIS.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>{0} menampilkan proses sebelumnya; cetak ulang di QGIS.</translation>
</message>
<message>
<source>{0} has no header; its column {1} is taken as the level.</source>
<extracomment>engine/formats/records/columns.py</extracomment>
<translation>{0} tidak memiliki judul kolom; kolom {1} dianggap sebagai muka air.</translation>
</message>
<message>
<source>The column {0} of {1} is mostly empty or still, as from a dead sensor; {2} is used.</source>
<extracomment>engine/formats/records/columns.py</extracomment>
<translation>Kolom {0} pada {1} sebagian besar kosong atau tidak berubah, seperti dari sensor yang mati; yang dipakai adalah {2}.</translation>
</message>
<message>
<source>{0} has several columns of levels; {1} is used.</source>
<extracomment>engine/formats/records/columns.py</extracomment>
<translation>{0} memiliki beberapa kolom muka air; yang dipakai adalah {1}.</translation>
</message>
<message>
<source>The flags {0} of {1} would mark {2} of the samples as bad, so their codes are taken to mean something else and are not used.</source>
<extracomment>engine/formats/records/flags.py</extracomment>
<translation>Penanda {0} pada {1} akan menandai {2} dari sampel sebagai buruk, sehingga kodenya dianggap bermakna lain dan tidak dipakai.</translation>
</message>
<message>
<source>Delete the rows that are bad.</source>
<extracomment>engine/formats/records/flags.py</extracomment>
<translation>Hapus baris yang buruk.</translation>
</message>
<message>
<source>{0} has no samples for {1} s after {2}.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} tidak memiliki sampel selama {1} s setelah {2}.</translation>
</message>
<message>
<source>The level is drawn straight across that, so a crest there is missed.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Muka air ditarik lurus melintasi celah itu, sehingga puncak gelombang di sana terlewat.</translation>
</message>
<message>
<source>{0} starts at {1} m, not at still water, so the wave arrives as a sudden step.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} dimulai pada {1} m, bukan pada muka air tenang, sehingga gelombang tiba sebagai lonjakan mendadak.</translation>
</message>
<message>
<source>Remove any tide or datum, and start before the wave.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Hilangkan pasut atau datum jika ada, dan mulailah sebelum gelombang tiba.</translation>
</message>
<message>
<source>{0} states no unit of time.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} tidak menyatakan satuan waktu.</translation>
</message>
<message>
<source>Read as seconds, its crests last some {0} s, as in a tank; a tsunami's would be in minutes or hours.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Jika dibaca dalam detik, puncaknya berlangsung sekitar {0} s, seperti di kolam uji; puncak tsunami berlangsung dalam hitungan menit atau jam.</translation>
</message>
<message>
<source>State the unit in a header, as in `time (min)` or `time (s)`.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Nyatakan satuannya dalam judul kolom, misalnya `time (min)` atau `time (s)`.</translation>
</message>
<message>
<source>In {0}, time steps back from {1} to {2} s, as when a run is restarted.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Dalam {0}, waktu mundur dari {1} ke {2} s, seperti saat simulasi dimulai ulang.</translation>
</message>
<message>
<source>The later run is used from there on.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Mulai dari titik itu, yang dipakai adalah simulasi yang lebih baru.</translation>
</message>
<message>
<source>{0} says that its time zone is {1}, but --time-zone {2} overrides that.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} menyatakan zona waktunya {1}, tetapi yang dipakai adalah --time-zone {2}.</translation>
</message>
<message>
<source>{0} does not state its time zone; read as UTC.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} tidak menyatakan zona waktunya; waktunya dibaca sebagai UTC.</translation>
</message>
<message>
<source>If it is not, give --time-zone.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Jika bukan demikian, berikan --time-zone.</translation>
</message>
<message>
<source>{0} says that it is in {1}, but --record-unit {2} overrides that.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} menyatakan satuannya {1}, tetapi yang dipakai adalah --record-unit {2}.</translation>
</message>
<message>
<source>If it is not, give --record-unit.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>Jika bukan demikian, berikan --record-unit.</translation>
</message>
<message>
<source>{0} mentions {1}, but not as a column's unit, so the unit {2} is presumed.</source>
<extracomment>engine/formats/records/statements.py</extracomment>
<translation>{0} menyebut {1}, tetapi bukan sebagai satuan kolom, sehingga satuannya dianggap {2}.</translation>
</message>
<message>
<source>State the unit in a header, as in `{0}`.</source>
<extracomment>engine/formats/records/statements.py</extracomment>
<translation>Nyatakan satuannya dalam judul kolom, misalnya `{0}`.</translation>
</message>
<message>
<source>{0} does not say what its times are; read as days since {1}.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>{0} tidak menjelaskan nilai waktunya; nilainya dibaca sebagai jumlah hari sejak {1}.</translation>
</message>
<message>
<source>{0} does not say what its times are; read as days.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>{0} tidak menjelaskan nilai waktunya; nilainya dibaca sebagai jumlah hari.</translation>
</message>
<message>
<source>Write them as dates.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>Tuliskan waktunya sebagai tanggal.</translation>
</message>
<message>
<source>{0} does not say what its times are; read as Unix time, which counts from 1970.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>{0} tidak menjelaskan nilai waktunya; nilainya dibaca sebagai waktu Unix, yang dihitung sejak 1970.</translation>
</message>
<message>
<source>It then starts on {0}.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>Dengan demikian, rekaman dimulai pada {0}.</translation>
</message>
<message>
<source>If that is wrong, state the origin in the header, as in `time (days since 1950-01-01)`.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>Jika itu salah, nyatakan awal hitungan waktunya dalam judul kolom, misalnya `time (days since 1950-01-01)`.</translation>
</message>
<message>
<source>The reply has dates that are impossible or out of order.</source>
<extracomment>engine/formats/replies/tide_stations.py</extracomment>
<translation>Respons memuat tanggal yang mustahil atau tidak berurutan.</translation>
</message>
<message>
<source>The reply is cut short or damaged.</source>
<extracomment>engine/formats/replies/tiffs.py</extracomment>
<translation>Respons terpotong atau rusak.</translation>
</message>
<message>
<source>Most lines of {0} have these values in the field {1}, which are read as yes: {2}.</source>
<extracomment>engine/formats/roads.py</extracomment>
<translation>Sebagian besar garis pada {0} memiliki nilai berikut di field {1}, yang dibaca sebagai ya: {2}.</translation>
</message>
<message>
<source>If one means no, replace it with no.</source>
<extracomment>engine/formats/roads.py</extracomment>
<translation>Jika ada yang berarti tidak, gantilah dengan no.</translation>
</message>
<message>
<source>{0} of {1} scenario rasters lie on other grids; they were aligned to the finest by nearest cell.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>{0} dari {1} raster skenario berada pada grid lain; raster itu diselaraskan ke grid terhalus menurut sel terdekat.</translation>
</message>
<message>
<source>Scenario rasters without a CRS are taken to share the DEM's.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Raster skenario tanpa CRS dianggap memakai CRS yang sama dengan DEM.</translation>
</message>
<message>
<source>Scenario rasters in the unit {0} are read as a {1}.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Raster skenario dengan satuan {0} dibaca sebagai {1}.</translation>
</message>
<message>
<source>{0} is named as if in feet, but states no unit.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Nama {0} mengesankan satuan kaki, tetapi file itu tidak menyebutkan satuan.</translation>
</message>
<message>
<source>It is read as a {0}.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>File itu dibaca sebagai {0}.</translation>
</message>
<message>
<source>If that is wrong, convert it, or set its unit.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Jika itu salah, konversikan file itu atau tetapkan satuannya.</translation>
</message>
<message>
<source>Scenario rasters have a CRS in feet but state no unit of their own; each is read as a {0}.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Raster skenario memiliki CRS bersatuan kaki, tetapi tidak menyatakan satuannya sendiri; masing-masing dibaca sebagai {0}.</translation>
</message>
<message>
<source>If that is wrong, convert them, or set their unit.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>Jika itu salah, konversikan raster tersebut atau tetapkan satuannya.</translation>
</message>
<message>
<source>The study's own keys must stand above its first [[table]].</source>
<extracomment>engine/formats/study_file.py</extracomment>
<translation>Kunci untuk kajian itu sendiri harus ditulis di atas [[table]] pertama.</translation>
</message>
<message>
<source>{0} has no header; its columns are taken as longitude, latitude and height (m).</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>{0} tidak memiliki judul kolom; kolomnya dianggap sebagai bujur, lintang, dan ketinggian (m).</translation>
</message>
<message>
<source>{0} has no CRS; it is taken to share the model's.</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>{0} tidak memiliki CRS; CRS-nya dianggap sama dengan CRS model.</translation>
</message>
<message>
<source>{0} heights of {1} are ranges; their tops are used.</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>{0} ketinggian pada {1} berupa rentang; yang dipakai adalah batas atasnya.</translation>
</message>
<message>
<source>Most heights of {0} are over {1} m; if they are not, state another unit in the header, as in height_cm.</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>Sebagian besar ketinggian pada {0} melebihi {1} m; jika sebenarnya tidak demikian, nyatakan satuan lain dalam judul kolom, misalnya height_cm.</translation>
</message>
<message>
<source>Of {0}, only the sheet {1} is read, not {2}.</source>
<extracomment>engine/formats/tables/sheets.py</extracomment>
<translation>Dari {0}, hanya lembar {1} yang dibaca, sedangkan {2} tidak.</translation>
</message>
<message>
<source>{0}: row {1} starts with #, but holds numbers and is read like the others.</source>
<extracomment>engine/formats/tables/table.py</extracomment>
<translation>{0}: baris {1} diawali #, tetapi berisi angka dan dibaca seperti baris lain.</translation>
</message>
<message>
<source>To leave out such rows, delete them.</source>
<extracomment>engine/formats/tables/table.py</extracomment>
<translation>Agar baris seperti itu tidak dipakai, hapus baris tersebut.</translation>
</message>
<message>
<source>Did you mean {0}?</source>
<extracomment>engine/formats/toml_file.py</extracomment>
<translation>Apakah maksud Anda {0}?</translation>
</message>
<message>
<source>The keys are {0}.</source>
<extracomment>engine/formats/toml_file.py</extracomment>
<translation>Kunci yang tersedia adalah {0}.</translation>
</message>
<message>
<source>{0} is from an earlier run and could not be deleted, so delete it.</source>
<extracomment>engine/formats/transaction/files.py</extracomment>
<translation>{0} berasal dari proses sebelumnya dan tidak dapat dihapus, jadi hapuslah sendiri.</translation>
</message>
<message>
<source>This run's results are complete, and are kept in {0}.</source>
<extracomment>engine/formats/transaction/replacing.py</extracomment>
<translation>Hasil proses ini lengkap dan disimpan dalam {0}.</translation>
</message>
<message>
<source>Use them there, or move them over the earlier files.</source>
<extracomment>engine/formats/transaction/replacing.py</extracomment>
<translation>Gunakan hasilnya di sana, atau pindahkan untuk menimpa file sebelumnya.</translation>
</message>
<message>
<source>A run was killed as it replaced files in {0}; the earlier ones are back.</source>
<extracomment>engine/formats/transaction/replacing.py</extracomment>
<translation>Suatu proses dihentikan paksa saat mengganti file dalam {0}; file sebelumnya telah dipulihkan.</translation>
</message>
<message>
<source>Results of an earlier run could not be moved, so delete them from {0}: {1}.</source>
<extracomment>engine/formats/transaction/superseded.py</extracomment>
<translation>Hasil proses sebelumnya tidak dapat dipindahkan, jadi hapuslah dari {0}: {1}.</translation>
</message>
<message>
<source>{0} has the fields {1}.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>{0} memiliki kolom {1}.</translation>
</message>
<message>
<source>Only {0} is used.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>Hanya {0} yang dipakai.</translation>
</message>
<message>
<source>To use another, name it with {0}.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>Untuk memakai yang lain, sebutkan namanya dengan {0}.</translation>
</message>
<message>
<source>The coordinates of {0} are taken to be in the map's CRS.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>Koordinat {0} dianggap memakai CRS peta.</translation>
</message>
<message>
<source>The points {0} of {1} lie outside the grid, and have no values.</source>
<extracomment>engine/formats/vectors/points.py</extracomment>
<translation>Titik {0} pada {1} berada di luar grid dan tidak memiliki nilai.</translation>
</message>
<message>
<source>{0} has no header; its columns are taken as longitude, latitude and name.</source>
<extracomment>engine/formats/vectors/points.py</extracomment>
<translation>{0} tidak memiliki judul kolom; kolomnya dianggap sebagai bujur, lintang, dan nama.</translation>
</message>
<message>
<source>The {0} and {1} of {2} are taken as coordinates in the DEM's CRS.</source>
<extracomment>engine/formats/vectors/points.py</extracomment>
<translation>{0} dan {1} pada {2} dianggap sebagai koordinat dalam CRS DEM.</translation>
</message>
<message>
<source>{0} has no CRS; it is taken to share the DEM's.</source>
<extracomment>engine/formats/vectors/shapes.py</extracomment>
<translation>{0} tidak memiliki CRS; CRS-nya dianggap sama dengan CRS DEM.</translation>
</message>
<message>
<source>Left out {0} shapes of {1} that reach beyond where {2} holds.</source>
<extracomment>engine/formats/vectors/shapes.py</extracomment>
<translation>{0} geometri pada {1} diabaikan karena melampaui wilayah berlakunya {2}.</translation>
</message>
<message>
<source>The Z of the lines in {0} is taken as their profile, in metres.</source>
<extracomment>engine/formats/vectors/transect_layer.py</extracomment>
<translation>Nilai Z garis dalam {0} dianggap sebagai profilnya, dalam meter.</translation>
</message>
<message>
<source>To sample them from a DEM instead, drop their Z.</source>
<extracomment>engine/formats/vectors/transect_layer.py</extracomment>
<translation>Agar profilnya diambil dari DEM, hapus nilai Z tersebut.</translation>
</message>
<message>
<source>The crests of {0} are read as metres, although the finest DEM has another unit.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Elevasi puncak dalam {0} dibaca sebagai meter, meskipun DEM terhalus memakai satuan lain.</translation>
</message>
<message>
<source>To state their unit, rename the field {0} to crest_ft or crest_m.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Untuk menyatakan satuannya, ubah nama kolom {0} menjadi crest_ft atau crest_m.</translation>
</message>
<message>
<source>{0} of the {1} walls have no crest, and are left out.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>{0} dari {1} tembok tidak memiliki elevasi puncak, sehingga diabaikan.</translation>
</message>
<message>
<source>The model lets water through there.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Model membiarkan air lewat di sana.</translation>
</message>
<message>
<source>Fill in the crests of these features of {0}: {1}.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Isi elevasi puncak untuk fitur berikut dalam {0}: {1}.</translation>
</message>
<message>
<source>These features of {0} have no line with a place on the map, and are left out: {1}.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Fitur berikut dalam {0} tidak memiliki garis dengan lokasi di peta, sehingga diabaikan: {1}.</translation>
</message>
<message>
<source>The walls have gaps that are narrower than the cells of {0} m, such as one of {1} m near ({2}, {3}).</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Tembok memiliki celah yang lebih sempit daripada sel {0} m, misalnya celah {1} m di dekat ({2}, {3}).</translation>
</message>
<message>
<source>The model either closes such a gap or widens it to a whole cell.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Model menutup celah seperti itu atau melebarkannya menjadi satu sel penuh.</translation>
</message>
<message>
<source>Join the lines of {0} where a gate is shut.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Sambungkan garis dalam {0} di tempat pintu air tertutup.</translation>
</message>
<message>
<source>For an open gap, give a finer --resolution.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>Untuk celah yang terbuka, berikan --resolution yang lebih halus.</translation>
</message>
<message>
<source>{0} is your own file or an input, so it is unchanged and does not show this run's warnings.</source>
<extracomment>engine/formats/warnings_file.py</extracomment>
<translation>{0} adalah file Anda sendiri atau file masukan, sehingga tidak diubah dan tidak menampilkan peringatan dari proses ini.</translation>
</message>
<message>
<source>Smooth the line, give a steeper dip or a smaller depth, or make two zones.</source>
<extracomment>engine/formats/zones/geometry.py</extracomment>
<translation>Haluskan garisnya, berikan dip yang lebih curam atau kedalaman yang lebih kecil, atau buat dua zona.</translation>
</message>
<message>
<source>The fault dips to the right of the line.</source>
<extracomment>engine/formats/zones/geometry.py</extracomment>
<translation>Sesar miring ke sebelah kanan garis.</translation>
</message>
<message>
<source>{0}: Mw {1} is larger than a fault of this size is known to hold, which is about Mw {2}.</source>
<extracomment>engine/formats/zones/rates.py</extracomment>
<translation>{0}: Mw {1} melebihi magnitudo terbesar yang diketahui untuk sesar seukuran ini, yaitu sekitar Mw {2}.</translation>
</message>
<message>
<source>Check the magnitude and the depth.</source>
<extracomment>engine/formats/zones/rates.py</extracomment>
<translation>Periksa magnitudo dan kedalamannya.</translation>
</message>
<message>
<source>{0}'s files state no CRS; they are taken to be in {1}.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>File {0} tidak menyatakan CRS; CRS-nya dianggap {1}.</translation>
</message>
<message>
<source>Run it with num_fgmax_val = {0}.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Jalankan dengan num_fgmax_val = {0}.</translation>
</message>
<message>
<source>The floods from {0} leave out the land's own movement in the earthquake.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Genangan dari {0} tidak memperhitungkan pergeseran daratan itu sendiri saat gempa.</translation>
</message>
<message>
<source>Where the coast sinks, the flood is deeper by that much.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Di tempat pantai turun, genangan menjadi lebih dalam sebesar penurunan itu.</translation>
</message>
<message>
<source>{0} writes its ground before the earthquake.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>{0} menulis permukaan tanah sebelum gempa.</translation>
</message>
<message>
<source>The ground in {0}'s files is not the DEM's, so zeta at sea is the surface in the model's own datum, with no subsidence added.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Permukaan tanah dalam file {0} berbeda dari DEM, sehingga zeta di laut adalah muka air dalam datum model itu sendiri, tanpa ditambah penurunan tanah.</translation>
</message>
<message>
<source>Give the DEM that it ran on.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Berikan DEM yang dipakai dalam simulasi itu.</translation>
</message>
<message>
<source>The ground in {0} differs by {1} m from the DEM's.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Permukaan tanah dalam {0} berselisih {1} m dari DEM.</translation>
</message>
<message>
<source>That is taken as the earthquake's doing, or another datum: zeta at sea is measured from the DEM's ground.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>Selisih itu dianggap akibat gempa atau perbedaan datum: zeta di laut diukur dari permukaan tanah DEM.</translation>
</message>
<message>
<source>The floods allow for a high tide.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Genangan memperhitungkan pasang tinggi.</translation>
</message>
<message>
<source>The tide is left out, so a tsunami at high tide floods more than the maps show.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Pasut diabaikan, sehingga tsunami saat pasang tinggi menggenangi lebih luas daripada yang ditunjukkan peta.</translation>
</message>
<message>
<source>Give a tide record or tidal constituents.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Berikan rekaman pasut atau komponen harmonik.</translation>
</message>
<message>
<source>No expert has reviewed the earthquake rates of {0}.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Belum ada ahli yang meninjau laju gempa {0}.</translation>
</message>
<message>
<source>Have the rates reviewed, and record that in a zone file.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Mintalah laju itu ditinjau, dan catat hal itu dalam file zona.</translation>
</message>
<message>
<source>Only the zones that the study names are counted, and that choice is not graded.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Hanya zona yang disebut dalam studi yang dihitung, dan pilihan itu tidak dinilai.</translation>
</message>
<message>
<source>The zones that matter most have reviewed earthquake rates.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Laju gempa zona-zona terpenting sudah ditinjau.</translation>
</message>
<message>
<source>The sources come from the study's own catalog.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Sumber berasal dari katalog studi itu sendiri.</translation>
</message>
<message>
<source>The catalog's rates are not graded.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Laju kejadian dalam katalog tidak dinilai.</translation>
</message>
<message>
<source>Sources that the study lacks, such as local faults, may control the hazard here.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Sumber yang tidak ada dalam kajian, seperti sesar lokal, mungkin menentukan bahaya di sini.</translation>
</message>
<message>
<source>Add the local sources as a zone or as a second catalog.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Tambahkan sumber lokal sebagai zona atau sebagai katalog kedua.</translation>
</message>
<message>
<source>The rare scenarios move this coast more than any known earthquake has moved one.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Skenario yang jarang menggerakkan pantai ini lebih besar daripada gempa mana pun yang diketahui.</translation>
</message>
<message>
<source>Check the largest magnitudes and the faults' lower edges.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Periksa magnitudo terbesar dan tepi bawah sesar.</translation>
</message>
<message>
<source>Some scenarios lift a coast that sank in past earthquakes.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Beberapa skenario mengangkat pantai yang turun pada gempa masa lalu.</translation>
</message>
<message>
<source>Check the faults' lower edges.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Periksa tepi bawah sesar.</translation>
</message>
<message>
<source>The sample has {0} scenarios.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Sampel berisi {0} skenario.</translation>
</message>
<message>
<source>The sample has only {0} scenarios.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Sampel hanya berisi {0} skenario.</translation>
</message>
<message>
<source>Its standard error is largest in the {0}-year flood heights, at about {1}%.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Galat bakunya paling besar pada tinggi genangan {0} tahun, yaitu sekitar {1}%.</translation>
</message>
<message>
<source>Its standard error in the flood heights is up to {0}%.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Galat bakunya pada tinggi genangan mencapai {0}%.</translation>
</message>
<message>
<source>Sample 300 scenarios or more.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Ambil sampel 300 skenario atau lebih.</translation>
</message>
<message>
<source>Sample more scenarios: four times as many halve the error.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Ambil sampel lebih banyak skenario: jumlah empat kali lipat mengurangi galat menjadi separuh.</translation>
</message>
<message>
<source>Each event with random slip has {0} or more realizations.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Setiap kejadian dengan slip acak memiliki {0} realisasi atau lebih.</translation>
</message>
<message>
<source>An event with random slip has only {0} realizations.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Ada kejadian dengan slip acak yang hanya memiliki {0} realisasi.</translation>
</message>
<message>
<source>Draw {0} or more for each event.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Bangkitkan {0} atau lebih untuk setiap kejadian.</translation>
</message>
<message>
<source>Use a DEM of the bare ground with cells of {0} m or less, such as lidar.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Gunakan DEM permukaan tanah dengan sel {0} m atau kurang, misalnya dari lidar.</translation>
</message>
<message>
<source>The land's heights include roofs and trees, so the floods are probably too small.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Ketinggian daratan mencakup atap dan pohon, sehingga genangan kemungkinan terlalu kecil.</translation>
</message>
<message>
<source>The floods were computed on cells of {0} m.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Genangan dihitung pada sel {0} m.</translation>
</message>
<message>
<source>Compute them on cells of {0} m or less.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Hitunglah pada sel {0} m atau kurang.</translation>
</message>
<message>
<source>The elevation data of the land have cells of {0} m.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Data elevasi daratan memiliki sel {0} m.</translation>
</message>
<message>
<source>The floods were computed on cells of {0} m, with subgrid ground.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Genangan dihitung pada sel {0} m, dengan permukaan tanah subgrid.</translation>
</message>
<message>
<source>Use surveyed depths near the shore, with cells of 90 m or less.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Gunakan kedalaman hasil survei di dekat pantai, dengan sel 90 m atau kurang.</translation>
</message>
<message>
<source>The depths near the shore have cells of {0} m.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Kedalaman dekat pantai memiliki sel {0} m.</translation>
</message>
<message>
<source>The depths of the sea around the map are too coarse to show the shelf.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Data kedalaman laut di sekitar peta terlalu kasar untuk menunjukkan paparan.</translation>
</message>
<message>
<source>Add a DEM of the shelf, such as ETOPO 2022.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Tambahkan DEM paparan, misalnya ETOPO 2022.</translation>
</message>
<message>
<source>The land's heights are tied to mean sea level.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Ketinggian daratan mengacu pada muka laut rata-rata.</translation>
</message>
<message>
<source>Find the height of mean sea level in the DEM's datum, and convert the DEM.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Cari tinggi muka laut rata-rata dalam datum DEM, lalu konversikan DEM itu.</translation>
</message>
<message>
<source>The DEM's vertical datum is not known, and its zero is taken as mean sea level.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Datum vertikal DEM tidak diketahui, dan titik nolnya dianggap muka laut rata-rata.</translation>
</message>
<message>
<source>The DEM's datum is {0}, and its zero is taken as mean sea level.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>Datum DEM adalah {0}, dan titik nolnya dianggap muka laut rata-rata.</translation>
</message>
<message>
<source>Some flooded cells lie outside the DEM, so their eta is nodata.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>Sebagian sel yang tergenang berada di luar DEM, sehingga eta di sana bernilai nodata.</translation>
</message>
<message>
<source>{0} cells have no value in some scenarios, so the maps have none there.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>{0} sel tidak memiliki nilai dalam sebagian skenario, sehingga peta juga tidak memiliki nilai di sana.</translation>
</message>
<message>
<source>That does not mean that they are dry.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>Itu tidak berarti sel tersebut kering.</translation>
</message>
<message>
<source>If those rasters use nodata for dry land, give --nodata-is-dry.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>Jika raster tersebut memakai nodata untuk daratan kering, berikan --nodata-is-dry.</translation>
</message>
<message>
<source>Without --tide, --tide-method and --window-hours do nothing: the sea stays at MSL.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>Tanpa --tide, --tide-method dan --window-hours tidak berpengaruh: laut tetap pada MSL.</translation>
</message>
<message>
<source>In {0} cells the flood passes the curves' top level, {1} {2}, so the map is a lower bound there.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>Pada {0} sel, genangan melampaui level tertinggi kurva, {1} {2}, sehingga peta di sana merupakan batas bawah.</translation>
</message>
<message>
<source>Run hazard-curves with higher levels.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>Jalankan hazard-curves dengan level yang lebih tinggi.</translation>
</message>
<message>
<source>The curves start at {0} {1}, so {2} cells below that are nodata, not dry.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>Kurva dimulai pada {0} {1}, sehingga {2} sel di bawah level itu bernilai nodata, bukan kering.</translation>
</message>
<message>
<source>The catalog cannot support a return period of over {0} years: its rarest scenario comes once in {1}.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>Katalog tidak memadai untuk periode ulang lebih dari {0} tahun: skenarionya yang paling jarang terjadi sekali dalam {1} tahun.</translation>
</message>
<message>
<source>Such a map is about the highest of all its floods, and the real hazard may be higher.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>Peta seperti itu kira-kira sama dengan nilai tertinggi dari semua genangan dalam katalog, dan bahaya sebenarnya mungkin lebih tinggi.</translation>
</message>
<message>
<source>Add rarer events or more realizations.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>Tambahkan kejadian yang lebih jarang atau lebih banyak realisasi.</translation>
</message>
<message>
<source>The tide is not included: the sea stands {0} m above today's mean sea level.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Pasut tidak diperhitungkan: laut berada {0} m di atas muka laut rata-rata saat ini.</translation>
</message>
<message>
<source>That is the simulated stage nearest MSL, plus the rise of sea level.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Nilai itu adalah level pasut simulasi yang terdekat dengan MSL, ditambah kenaikan muka laut.</translation>
</message>
<message>
<source>Give --tide to include it.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Berikan --tide untuk memperhitungkannya.</translation>
</message>
<message>
<source>The tide is not included, though several sea levels were simulated.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Pasut tidak diperhitungkan, meskipun beberapa muka laut telah disimulasikan.</translation>
</message>
<message>
<source>No --tide was given, so each realization is taken at its stage nearest MSL.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>--tide tidak diberikan, sehingga setiap realisasi dipakai pada level pasutnya yang terdekat dengan MSL.</translation>
</message>
<message>
<source>Rows without a stage are taken to have been computed at MSL.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Baris tanpa level pasut dianggap dihitung pada MSL.</translation>
</message>
<message>
<source>The tide tops the highest simulated sea level with a probability of up to {0}.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Pasut melampaui muka laut tertinggi yang disimulasikan dengan probabilitas hingga {0}.</translation>
</message>
<message>
<source>The flood then reaches farther than the maps show, and its currents may differ.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Dalam keadaan itu, genangan menjangkau lebih jauh daripada yang ditunjukkan peta, dan arusnya mungkin berbeda.</translation>
</message>
<message>
<source>Run the scenarios at a higher stage too.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Jalankan juga skenario pada level pasut yang lebih tinggi.</translation>
</message>
<message>
<source>Currents were not simulated at low tide, when the shallower water may run faster than the maps show.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Arus tidak disimulasikan pada saat surut, ketika air yang lebih dangkal dapat mengalir lebih cepat daripada yang ditunjukkan peta.</translation>
</message>
<message>
<source>The tide falls below the lowest simulated sea level with a probability of up to {0}.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Pasut turun di bawah muka laut terendah yang disimulasikan dengan probabilitas hingga {0}.</translation>
</message>
<message>
<source>Run the scenarios at a lower stage too.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Jalankan juga skenario pada level pasut yang lebih rendah.</translation>
</message>
<message>
<source>Rasters from inundation without a stage are taken at their still level, with MSL at the DEM's zero.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>Raster dari inundation yang tanpa level pasut dipakai pada muka air tenangnya, dengan MSL pada titik nol DEM.</translation>
</message>
<message>
<source>This is a screening: it rests on a sample of only {0} scenarios.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Ini adalah kajian awal: dasarnya adalah sampel yang hanya berisi {0} skenario.</translation>
</message>
<message>
<source>Another sample can give quite different maps.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Sampel lain dapat menghasilkan peta yang cukup berbeda.</translation>
</message>
<message>
<source>Sample 300 for a study; the floods that are done will be reused.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Ambil 300 sampel untuk suatu kajian; genangan yang sudah dihitung akan dipakai kembali.</translation>
</message>
<message>
<source>{0} of the {1} sampled events are missing.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>{0} dari {1} kejadian hasil sampling tidak ada.</translation>
</message>
<message>
<source>Each stands for many scenarios, so the hazard is too low.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Masing-masing mewakili banyak skenario, sehingga bahaya yang dihitung terlalu rendah.</translation>
</message>
<message>
<source>{0} lacks {1}.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>{0} tidak memuat {1}.</translation>
</message>
<message>
<source>Too few random realizations stand for {0}, so the maps rest on chance.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Realisasi acak yang mewakili {0} terlalu sedikit, sehingga peta bergantung pada faktor kebetulan.</translation>
</message>
<message>
<source>Another draw can change the floods severalfold.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Pengambilan acak yang lain dapat mengubah genangan hingga beberapa kali lipat.</translation>
</message>
<message>
<source>Draw {0} or more for each event, and look at the sampling error.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Ambil {0} realisasi atau lebih untuk setiap kejadian, dan perhatikan galat sampling.</translation>
</message>
<message>
<source>With --branches, the percentiles are of those branches and not of the zones' trees.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Dengan --branches, persentil dihitung dari cabang tersebut, bukan dari pohon logika zona.</translation>
</message>
<message>
<source>The zones' logic tree is not recorded beside {0}, so there are no percentiles.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Pohon logika zona tidak tercatat bersama {0}, sehingga tidak ada persentil.</translation>
</message>
<message>
<source>Keep catalog.csv.json with each catalog.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>Simpan catalog.csv.json bersama setiap katalog.</translation>
</message>
<message>
<source>But even at twice its height, that wave would stay below the floods shown here.</source>
<extracomment>engine/hazard/short_runs.py</extracomment>
<translation>Namun, sekalipun tingginya dua kali lipat, gelombang itu tetap lebih rendah daripada genangan yang ditampilkan di sini.</translation>
</message>
<message>
<source>The land cover has cells of {0} m and the walk has cells of {1} m, so narrow streams and walls are lost.</source>
<extracomment>engine/impact/cover_speeds.py</extracomment>
<translation>Tutupan lahan memiliki sel {0} m dan perhitungan jalan kaki memakai sel {1} m, sehingga sungai yang sempit dan tembok hilang.</translation>
</message>
<message>
<source>Give a smaller --cell-size, or give them as --barriers.</source>
<extracomment>engine/impact/cover_speeds.py</extracomment>
<translation>Berikan --cell-size yang lebih kecil, atau berikan objek itu sebagai --barriers.</translation>
</message>
<message>
<source>The codes of {0} fit several schemes, and are read as NLCD.</source>
<extracomment>engine/impact/cover_speeds.py</extracomment>
<translation>Kode pada {0} cocok dengan beberapa skema, dan dibaca sebagai NLCD.</translation>
</message>
<message>
<source>Match each to a curve with --class-map; for empty cells, give --default-class.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>Pasangkan tiap kelas dengan kurva melalui --class-map; untuk sel yang kosong, berikan --default-class.</translation>
</message>
<message>
<source>{0} buildings have a class with no fragility curve: {1}.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>{0} bangunan memiliki kelas tanpa kurva kerapuhan: {1}.</translation>
</message>
<message>
<source>Their damage is unknown, and is left out of the totals.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>Kerusakannya tidak diketahui dan tidak dimasukkan dalam total.</translation>
</message>
<message>
<source>{0} buildings have no design level, and are taken as pre-code, the weakest.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>{0} bangunan tidak memiliki tingkat desain dan dianggap pre-code (sebelum ada peraturan gempa), yaitu yang terlemah.</translation>
</message>
<message>
<source>Give --level-field or --default-level.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>Berikan --level-field atau --default-level.</translation>
</message>
<message>
<source>The Hazus curves for {0} are out of order with those of the other design levels, and may be wrong.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>Kurva Hazus untuk {0} tidak sesuai urutannya dengan kurva tingkat desain lain, dan mungkin salah.</translation>
</message>
<message>
<source>Districts of {0} overlap.</source>
<extracomment>engine/impact/districts.py</extracomment>
<translation>Wilayah dalam {0} saling tumpang tindih.</translation>
</message>
<message>
<source>An asset counts in the first.</source>
<extracomment>engine/impact/districts.py</extracomment>
<translation>Aset dihitung pada wilayah yang pertama.</translation>
</message>
<message>
<source>With the profile's rows as steps, the depth at the shoreline is {0} m.</source>
<extracomment>engine/impact/energy_lines.py</extracomment>
<translation>Dengan baris profil sebagai langkah, kedalaman di garis pantai adalah {0} m.</translation>
</message>
<message>
<source>With fine steps it is {0} m.</source>
<extracomment>engine/impact/energy_lines.py</extracomment>
<translation>Dengan langkah halus, kedalamannya {0} m.</translation>
</message>
<message>
<source>Give a --step of 0.05 for the second.</source>
<extracomment>engine/impact/energy_lines.py</extracomment>
<translation>Berikan --step sebesar 0.05 untuk memperoleh hasil yang kedua.</translation>
</message>
<message>
<source>{0} people are where the flood was not modelled.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} orang berada di tempat yang genangannya tidak dimodelkan.</translation>
</message>
<message>
<source>Whether they escape is unknown.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Tidak diketahui apakah mereka berhasil menyelamatkan diri.</translation>
</message>
<message>
<source>{0} people can escape only over land where the flood was not modelled.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} orang hanya dapat menyelamatkan diri melalui daratan yang genangannya tidak dimodelkan.</translation>
</message>
<message>
<source>Whether they do is unknown.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Tidak diketahui apakah mereka berhasil.</translation>
</message>
<message>
<source>Give a wider map of the time of flooding.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Berikan peta waktu mulai tergenang yang lebih luas.</translation>
</message>
<message>
<source>{0} people are over {1} m from every road.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} orang berada lebih dari {1} m dari jalan mana pun.</translation>
</message>
<message>
<source>Draw their paths, or raise --max-snap.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Gambarlah jalan setapak mereka, atau naikkan --max-snap.</translation>
</message>
<message>
<source>{0} people on land that floods join the roads from over {1} m away, and up to {2} m.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} orang di daratan yang tergenang disambungkan ke jalan dari jarak lebih dari {1} m, hingga {2} m.</translation>
</message>
<message>
<source>Check that no water or fence is in their way.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Pastikan tidak ada air atau pagar yang menghalangi mereka.</translation>
</message>
<message>
<source>The people that Evacuate writes have this distance in the field snap_m.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Layer penduduk yang ditulis oleh Evakuasi lewat jalan memuat jarak ini di field snap_m.</translation>
</message>
<message>
<source>The routes of {0} people lead from dry land through the flood zone to a shelter.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Jalur {0} orang berawal di daratan kering, lalu melewati zona genangan menuju tempat evakuasi.</translation>
</message>
<message>
<source>Give a shelter on their side, or let them stay with --dry-roads-safe.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Berikan tempat evakuasi di sisi mereka, atau biarkan mereka tetap di tempat dengan --dry-roads-safe.</translation>
</message>
<message>
<source>{0} more people are caught if their walk to the road is counted, and the flood is tested between the roads' vertices too.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Ada {0} orang lagi yang terkejar air jika perjalanan mereka menuju jalan ikut dihitung dan genangan juga diuji di antara verteks jalan.</translation>
</message>
<message>
<source>Give --strict to plan with that rule.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Berikan --strict untuk merencanakan dengan aturan itu.</translation>
</message>
<message>
<source>{0} people are on {1} m of road near {2}, {3} that leads to no safe place.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} orang berada di jalan sepanjang {1} m di dekat {2}, {3} yang tidak menuju tempat aman mana pun.</translation>
</message>
<message>
<source>They are counted as caught.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Mereka dihitung terkejar air.</translation>
</message>
<message>
<source>If a junction is missing there, add it, or raise --join-within.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Jika ada persimpangan yang belum tergambar di sana, tambahkan persimpangan itu, atau naikkan --join-within.</translation>
</message>
<message>
<source>{0} more people are on {1} other pieces of road that lead to no safe place.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0} orang lainnya berada di {1} ruas jalan lain yang tidak menuju tempat aman mana pun.</translation>
</message>
<message>
<source>Those roads have the status no route.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>Jalan tersebut berstatus no route.</translation>
</message>
<message>
<source>{0} rows of {1} have no {2}, so its sums are low.</source>
<extracomment>engine/impact/exposed.py</extracomment>
<translation>{0} baris pada {1} tidak memiliki {2}, sehingga jumlahnya terlalu rendah.</translation>
</message>
<message>
<source>{range} % of the people on flooded land</source>
<extracomment>engine/impact/exposure_table.py</extracomment>
<translation>{range} % penduduk di daratan tergenang</translation>
</message>
<message>
<source>{range} % of the assets flooded</source>
<extracomment>engine/impact/exposure_table.py</extracomment>
<translation>{range} % aset tergenang</translation>
</message>
<message>
<source>Nothing flooded</source>
<extracomment>engine/impact/exposure_table.py</extracomment>
<translation>Tidak ada yang tergenang</translation>
</message>
<message>
<source>The floods of scenarios do not mark the sea.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Genangan dari skenario tidak menandai laut.</translation>
</message>
<message>
<source>Anything that lies at sea or in the tidal zone is taken to stand on land, with the height of the wave for its flow depth.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Semua yang terletak di laut atau di zona pasang surut dianggap berada di darat, dengan tinggi gelombang sebagai kedalaman alirannya.</translation>
</message>
<message>
<source>Give --dem, so that the shore is known.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Berikan --dem agar letak pantai diketahui.</translation>
</message>
<message>
<source>The currents come from cells that are coarser than the map's (subgrid ground).</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Arus berasal dari sel yang lebih kasar daripada sel peta (topografi subgrid).</translation>
</message>
<message>
<source>The fastest flows are too slow there, so the damage is probably too low.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Aliran tercepat di sana terlalu lambat, sehingga kerusakan kemungkinan terlalu rendah.</translation>
</message>
<message>
<source>Run the floods without --subgrid, or use fragility curves that need only the depth.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>Hitung genangan tanpa --subgrid, atau gunakan kurva kerapuhan yang hanya memerlukan kedalaman.</translation>
</message>
<message>
<source>The time of flooding has no value in {0} % of its cells, which are taken as land that never floods.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>Waktu mulai tergenang tidak memiliki nilai pada {0} % selnya, dan sel itu dianggap daratan yang tidak pernah tergenang.</translation>
</message>
<message>
<source>If that is right, give --nodata dry.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>Jika itu benar, berikan --nodata dry.</translation>
</message>
<message>
<source>If they were not modelled, give --nodata unknown.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>Jika sel itu tidak dimodelkan, berikan --nodata unknown.</translation>
</message>
<message>
<source>The latest time of flooding in {0} is {1} s.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>Waktu mulai tergenang yang paling akhir pada {0} adalah {1} s.</translation>
</message>
<message>
<source>If the raster holds minutes or hours, convert it to seconds.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>Jika raster berisi menit atau jam, konversikan ke detik.</translation>
</message>
<message>
<source>{0} % of the times in {1} are 0, and those cells are taken to flood at once.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>{0} % waktu pada {1} bernilai 0, dan sel itu dianggap langsung tergenang.</translation>
</message>
<message>
<source>If 0 marks dry land, declare it as nodata.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>Jika 0 menandai daratan kering, tetapkan nilai itu sebagai nodata.</translation>
</message>
<message>
<source>{low} to {high}</source>
<extracomment>engine/impact/legends.py</extracomment>
<translation>{low} sampai {high}</translation>
</message>
<message>
<source>No damage</source>
<extracomment>engine/impact/legends.py</extracomment>
<translation>Tidak rusak</translation>
</message>
<message>
<source>{0} rows of {1} have no number of people, and count as nobody.</source>
<extracomment>engine/impact/people.py</extracomment>
<translation>{0} baris pada {1} tidak memiliki jumlah orang, dan dihitung nol orang.</translation>
</message>
<message>
<source>{0} people are beyond the map, at sea, or where the flood is not known.</source>
<extracomment>engine/impact/people_on_foot.py</extracomment>
<translation>{0} orang berada di luar peta, di laut, atau di tempat yang genangannya tidak diketahui.</translation>
</message>
<message>
<source>They are counted as unknown, not as safe.</source>
<extracomment>engine/impact/people_on_foot.py</extracomment>
<translation>Mereka dihitung sebagai tidak diketahui, bukan sebagai aman.</translation>
</message>
<message>
<source>The buildings have no values, so each counts as 1.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>Bangunan tidak memiliki nilai, sehingga masing-masing dihitung 1.</translation>
</message>
<message>
<source>A loss is then a number of buildings.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>Dengan demikian, kerugian dinyatakan dalam jumlah bangunan.</translation>
</message>
<message>
<source>Give --value-field or --value-per-area.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>Berikan --value-field atau --value-per-area.</translation>
</message>
<message>
<source>If the rasters use nodata for dry land, give --nodata-is-dry.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>Jika raster memakai nodata untuk daratan kering, berikan --nodata-is-dry.</translation>
</message>
<message>
<source>Check their places, or compute the floods on finer cells.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>Periksa letaknya, atau hitung genangan dengan sel yang lebih halus.</translation>
</message>
<message>
<source>These candidates are far from every road, or where the flood was not modelled, and were not tried: {0}.</source>
<extracomment>engine/impact/refuge_sites.py</extracomment>
<translation>Calon lokasi berikut jauh dari semua jalan, atau berada di tempat yang genangannya tidak dimodelkan, sehingga tidak dicoba: {0}.</translation>
</message>
<message>
<source>These candidates are not on modelled land, and were not tried: {0}.</source>
<extracomment>engine/impact/refuges_on_foot.py</extracomment>
<translation>Calon lokasi berikut tidak berada di daratan yang dimodelkan, sehingga tidak dicoba: {0}.</translation>
</message>
<message>
<source>Multiply it by the area of a cell, or give a grid of counts.</source>
<extracomment>engine/impact/spreading.py</extracomment>
<translation>Kalikan dengan luas satu sel, atau berikan grid berisi jumlah orang.</translation>
</message>
<message>
<source>{0} is named like a density, but is read as people in each cell.</source>
<extracomment>engine/impact/spreading.py</extracomment>
<translation>Nama {0} mengesankan data kepadatan, tetapi isinya dibaca sebagai jumlah orang per sel.</translation>
</message>
<message>
<source>The time of flooding seems to have nodata on the sea too, so a pier or a bridge may be taken for a road that never floods.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Waktu genangan tampaknya juga bernilai nodata di laut, sehingga dermaga atau jembatan dapat dianggap sebagai jalan yang tidak pernah tergenang.</translation>
</message>
<message>
<source>{0} dead ends on land that floods are within {1} m of another road, and are not joined to it.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>{0} ujung jalan buntu di daratan yang tergenang berada dalam jarak {1} m dari jalan lain, dan tidak tersambung dengannya.</translation>
</message>
<message>
<source>Routes may be longer than they need be.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Jalur mungkin lebih panjang daripada yang diperlukan.</translation>
</message>
<message>
<source>If they are junctions, give --join-within {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Jika itu persimpangan, berikan --join-within {0}.</translation>
</message>
<message>
<source>These shelters are too far from every road, and are not used: {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Tempat evakuasi berikut terlalu jauh dari semua jalan, sehingga tidak dipakai: {0}.</translation>
</message>
<message>
<source>Draw the paths to them, or raise --max-snap.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Gambarlah jalan setapak ke sana, atau naikkan --max-snap.</translation>
</message>
<message>
<source>These shelters are up to {0} m from a road, and are joined to it by a straight line: {1}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Tempat evakuasi berikut berjarak hingga {0} m dari jalan, dan disambungkan ke jalan dengan garis lurus: {1}.</translation>
</message>
<message>
<source>Check that people can walk there.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Pastikan orang dapat berjalan ke sana.</translation>
</message>
<message>
<source>The flood is not known at these shelters, which are taken as safe: {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Genangan tidak diketahui di tempat evakuasi berikut, dan tempat itu dianggap aman: {0}.</translation>
</message>
<message>
<source>Check that they are on high ground.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Pastikan letaknya di tempat tinggi.</translation>
</message>
<message>
<source>These shelters flood, and are safe only if people can climb above the water there: {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Tempat evakuasi berikut tergenang, dan hanya aman jika di sana orang dapat naik lebih tinggi daripada air: {0}.</translation>
</message>
<message>
<source>Whoever arrives before the water is counted as safe.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Siapa pun yang tiba lebih dulu daripada air dihitung aman.</translation>
</message>
<message>
<source>Remove those on open ground, and give towers and tall buildings as --refuges.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>Hapus yang berada di lahan terbuka, dan berikan menara serta gedung tinggi sebagai --refuges.</translation>
</message>
<message>
<source>The DEM has no height for {0} m of the roads that flood, and they are given an even slope.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>DEM tidak memiliki elevasi untuk {0} m jalan yang tergenang, sehingga jalan itu diberi kemiringan seragam.</translation>
</message>
<message>
<source>The DEM has no height for {0} km2 of the flood.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>DEM tidak memiliki elevasi untuk {0} km2 genangan.</translation>
</message>
<message>
<source>That area gets no walking time, and no route crosses it.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Area itu tidak mendapat waktu jalan kaki, dan tidak ada jalur yang melintasinya.</translation>
</message>
<message>
<source>If it is land, add a DEM that covers it.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Jika itu daratan, tambahkan DEM yang mencakupnya.</translation>
</message>
<message>
<source>The flood leaves {0} hectares dry that lie between it and the sea, and below its water.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Genangan menyisakan {0} hektare lahan kering yang terletak di antara genangan dan laut, dan lebih rendah daripada muka airnya.</translation>
</message>
<message>
<source>They are taken as beach, which is not safe.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Lahan itu dianggap pantai, yang tidak aman.</translation>
</message>
<message>
<source>If a wall protects them, give a DEM that shows it.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Jika ada tembok yang melindunginya, berikan DEM yang menunjukkannya.</translation>
</message>
<message>
<source>These refuges are not on land of the map, and are not used: {0}.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>Tempat evakuasi vertikal berikut tidak berada di daratan pada peta, sehingga tidak dipakai: {0}.</translation>
</message>
<message>
<source>{0} cells below zero run off the DEM without meeting the ocean.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>{0} sel di bawah nol berlanjut sampai tepi DEM tanpa bertemu laut.</translation>
</message>
<message>
<source>They are taken as water, which nobody can cross.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Sel itu dianggap air, yang tidak dapat dilintasi.</translation>
</message>
<message>
<source>If they are land, add a wider DEM.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Jika sel itu daratan, tambahkan DEM yang lebih luas.</translation>
</message>
<message>
<source>The terrain has cells of {0} m, which are too coarse to show banks, ditches and bluffs.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Data medan memiliki sel {0} m, yang terlalu kasar untuk menampilkan tanggul, parit, dan tebing.</translation>
</message>
<message>
<source>Real walks can take over twice as long.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Waktu jalan kaki yang sebenarnya bisa lebih dari dua kali lipat.</translation>
</message>
<message>
<source>Use a DEM with cells of 1 to 10 m.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Gunakan DEM dengan sel 1 sampai 10 m.</translation>
</message>
<message>
<source>The land cover has no class for {0} % of the flooded land.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Tutupan lahan tidak memiliki kelas untuk {0} % daratan tergenang.</translation>
</message>
<message>
<source>It is taken to be as slow as sand.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Berjalan di sana dianggap selambat berjalan di pasir.</translation>
</message>
<message>
<source>No road of {0} is a bridge or crosses water, so --bridges-out changes nothing.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Tidak ada jalan pada {0} yang berupa jembatan atau melintasi air, sehingga --bridges-out tidak mengubah apa pun.</translation>
</message>
<message>
<source>{0} marks no bridge, so its roads still lead through the barriers.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>{0} tidak menandai jembatan, sehingga jalannya tetap menembus penghalang.</translation>
</message>
<message>
<source>If those are rivers, give the roads a field called bridge, with yes for each.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Jika penghalang itu sungai, beri layer jalan sebuah field bernama bridge, dengan nilai yes untuk setiap jembatan.</translation>
</message>
<message>
<source>{0} bridges cross no water that the DEM or the land cover shows, so people can still cross beside them.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>{0} jembatan tidak melintasi air yang tampak pada DEM atau tutupan lahan, sehingga orang masih dapat menyeberang di sampingnya.</translation>
</message>
<message>
<source>If they span rivers, give those as --barriers.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>Jika jembatan itu melintasi sungai, berikan sungainya sebagai --barriers.</translation>
</message>
<message>
<source>The time of flooding is not known for {0} % of the flooded land.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Waktu mulai tergenang tidak diketahui untuk {0} % daratan tergenang.</translation>
</message>
<message>
<source>Routes across that land take the nearest known time.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Jalur yang melintasi daratan itu memakai waktu dari tempat terdekat yang diketahui.</translation>
</message>
<message>
<source>From {0} % of the flooded land, the walk ends on a patch of dry ground that is smaller than a hectare.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Dari {0} % daratan tergenang, perjalanan berakhir di petak tanah kering yang luasnya kurang dari satu hektare.</translation>
</message>
<message>
<source>A slightly higher flood may cover it.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Genangan yang sedikit lebih tinggi dapat menutupinya.</translation>
</message>
<message>
<source>To lead people past such patches, give --min-safe-area {0}.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Agar orang diarahkan terus melewati petak seperti itu, berikan --min-safe-area {0}.</translation>
</message>
<message>
<source>{0} % of the flood's edge borders land that was not modelled.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>{0} % tepi genangan berbatasan dengan daratan yang tidak dimodelkan.</translation>
</message>
<message>
<source>That land is not counted as safe.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Daratan itu tidak dihitung aman.</translation>
</message>
<message>
<source>If the raster's nodata is dry land, give --nodata-is-dry.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Jika nodata pada raster adalah daratan kering, berikan --nodata-is-dry.</translation>
</message>
<message>
<source>{0} % of the flooded land is over 1 m deep but never floods in the raster of times.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>{0} % daratan tergenang memiliki kedalaman lebih dari 1 m, tetapi tidak pernah tergenang menurut raster waktu.</translation>
</message>
<message>
<source>It takes the nearest time.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Daratan itu memakai waktu dari tempat terdekat.</translation>
</message>
<message>
<source>Give --flood and --flood-time of the same flood.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>Berikan --flood dan --flood-time dari genangan yang sama.</translation>
</message>
<message>
<source>{0} km2 of the safe ground has a time of flooding, so a larger flood covers it.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>{0} km2 daerah aman memiliki waktu mulai tergenang, yang berarti genangan yang lebih besar menutupinya.</translation>
</message>
<message>
<source>ground</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>permukaan tanah</translation>
</message>
<message>
<source>water</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>air</translation>
</message>
<message>
<source>energy grade line</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>garis energi</translation>
</message>
<message>
<source>inundation limit</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>batas genangan</translation>
</message>
<message>
<source>negative energy</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>energi negatif</translation>
</message>
<message>
<source>Energy grade line, after ASCE 7</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>Garis energi, mengacu pada ASCE 7</translation>
</message>
<message>
<source>Transect {name}</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>Transek {name}</translation>
</message>
<message>
<source>elevation (m)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>elevasi (m)</translation>
</message>
<message>
<source>flow depth (m)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>kedalaman aliran (m)</translation>
</message>
<message>
<source>speed (m/s)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>kecepatan (m/s)</translation>
</message>
<message>
<source>distance inland (m)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>jarak ke darat (m)</translation>
</message>
<message>
<source>Of {people} people on land that floods, the water catches {caught} if all leave on foot after {delay}.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Dari {people} orang di daratan yang tergenang, {caught} orang terkejar air jika semua berangkat berjalan kaki setelah {delay}.</translation>
</message>
<message>
<source>For {count} people the outcome is not known.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Hasil evakuasi {count} orang tidak diketahui.</translation>
</message>
<message>
<source>The longest walk to safe ground takes {time}.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Waktu jalan kaki terlama ke daerah aman adalah {time}.</translation>
</message>
<message>
<source>That the water comes after {time} is an assumption.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Datangnya air setelah {time} adalah asumsi.</translation>
</message>
<message>
<source>The plan is for the {years}-year flood. Rarer floods reach farther.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Rencana ini dibuat untuk genangan {years} tahunan. Genangan yang lebih jarang menjangkau lebih jauh.</translation>
</message>
<message>
<source>People walk at {speed} m/s on a level road, and more slowly uphill.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Orang berjalan dengan kecepatan {speed} m/s di jalan datar, dan lebih lambat di tanjakan.</translation>
</message>
<message>
<source>Crowds, cars, debris, darkness and visitors are left out.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Kerumunan, mobil, puing, kegelapan, dan pengunjung tidak diperhitungkan.</translation>
</message>
<message>
<source>It floods</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Tergenang</translation>
</message>
<message>
<source>not modelled</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>tidak dimodelkan</translation>
</message>
<message>
<source>Far from the roads</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Jauh dari jalan</translation>
</message>
<message>
<source>Shelter</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Tempat evakuasi</translation>
</message>
<message>
<source>People who head for it</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Orang yang menuju ke sana</translation>
</message>
<message>
<source>Cut off</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Terisolasi</translation>
</message>
<message>
<source>Walk (min)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Jalan kaki (min)</translation>
</message>
<message>
<source>Area (km²)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Luas (km²)</translation>
</message>
<message>
<source>These are the quickest walks to any dry land or refuge, across country too.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Ini adalah waktu jalan kaki tercepat ke daratan kering atau tempat evakuasi vertikal mana pun, termasuk dengan melintasi lahan di luar jalan.</translation>
</message>
<message>
<source>Walking times</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Waktu jalan kaki</translation>
</message>
<message>
<source>These people keep to the roads. The best route is the one that they can take latest. It can be longer than the shortest, which may flood early.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Di sini orang hanya bergerak lewat jalan. Jalur terbaik adalah jalur yang memungkinkan mereka berangkat paling akhir. Jalur itu bisa lebih panjang daripada jalur terpendek, yang mungkin tergenang lebih awal.</translation>
</message>
<message>
<source>The bridges are out.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Jembatan dianggap putus.</translation>
</message>
<message>
<source>On land that floods</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Di daratan yang tergenang</translation>
</message>
<message>
<source>Caught on the best route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Terkejar air di jalur terbaik</translation>
</message>
<message>
<source>Caught on the shortest route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Terkejar air di jalur terpendek</translation>
</message>
<message>
<source>Caught if some leave a few minutes later</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Terkejar air jika sebagian berangkat beberapa menit lebih lambat</translation>
</message>
<message>
<source>With no route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Tanpa jalur</translation>
</message>
<message>
<source>Outcome not known</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Hasil tidak diketahui</translation>
</message>
<message>
<source>By road</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Lewat jalan</translation>
</message>
<message>
<source>These refuges do not exist. Each is the place where one more would save the most people. An engineer must check each site.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Tempat evakuasi vertikal ini belum ada. Masing-masing adalah lokasi tempat satu bangunan tambahan akan menyelamatkan paling banyak orang. Tiap lokasi harus diperiksa oleh insinyur.</translation>
</message>
<message>
<source>People who go there</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Orang yang pergi ke sana</translation>
</message>
<message>
<source>Longest walk (min)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Jalan kaki terlama (min)</translation>
</message>
<message>
<source>Proposed refuges</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Usulan tempat evakuasi vertikal</translation>
</message>
<message>
<source>No new refuge would save anyone.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Tidak ada orang yang akan terselamatkan oleh tempat evakuasi vertikal baru.</translation>
</message>
<message>
<source>Not assessed</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Tidak dikaji</translation>
</message>
<message>
<source>Land</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Darat</translation>
</message>
<message>
<source>Road</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Jalan</translation>
</message>
<message>
<source>Main route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Jalur utama</translation>
</message>
<message>
<source>Main route, too slow</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Jalur utama, terlalu lambat</translation>
</message>
<message>
<source>Shelter that may flood</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Tempat evakuasi yang bisa tergenang</translation>
</message>
<message>
<source>Proposed refuge</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Usulan tempat evakuasi vertikal</translation>
</message>
<message>
<source>Walk to safety (min)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>Jalan kaki ke tempat aman (min)</translation>
</message>
<message>
<source>{years}-year flood</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>Genangan {years} tahunan</translation>
</message>
<message>
<source>Where the depth is not known</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>Di tempat yang kedalamannya tidak diketahui</translation>
</message>
<message>
<source>All, wet or dry</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>Semua, tergenang atau kering</translation>
</message>
<message>
<source>The table gives what lies on flooded land. A map for a return period joins many tsunamis, so one tsunami may reach only a part of it. A building counts if the water touches it.</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>Tabel ini menunjukkan apa yang berada di daratan tergenang. Peta untuk suatu periode ulang menggabungkan banyak tsunami, sehingga satu tsunami mungkin hanya mencapai sebagiannya. Bangunan dihitung jika tersentuh air.</translation>
</message>
<message>
<source>{flood}, by depth</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>{flood}, menurut kedalaman</translation>
</message>
<message>
<source>{flood}, by district</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>{flood}, menurut wilayah</translation>
</message>
<message>
<source>District</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>Wilayah</translation>
</message>
<message>
<source>number</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>jumlah</translation>
</message>
<message>
<source>people</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>orang</translation>
</message>
<message>
<source>value</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>nilai</translation>
</message>
<message>
<source>Method and limits</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Metode dan batasan</translation>
</message>
<message>
<source>Subject</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Perihal</translation>
</message>
<message>
<source>What was done or assumed</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Yang dilakukan atau diasumsikan</translation>
</message>
<message>
<source>The chance that a tsunami, arriving at a random time, meets a tide above each level.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Peluang tsunami yang tiba pada waktu acak bertemu pasut di atas tiap level.</translation>
</message>
<message>
<source>Dashed lines are for the lowest tide that it meets.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Garis putus-putus menunjukkan pasut terendah yang ditemuinya.</translation>
</message>
<message>
<source>The error of the shortcuts</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Galat akibat penyederhanaan</translation>
</message>
<message>
<source>The floods were computed with shortcuts, whose error was not measured here.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Genangan dihitung dengan penyederhanaan, yang galatnya tidak diukur di sini.</translation>
</message>
<message>
<source>The floods were computed with shortcuts, such as coarse cells. These scenarios were also run whole, on the DEM's own cells. Overlap is the land that both runs flood, divided by the land that either floods. A negative error means that the maps show too little.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Genangan dihitung dengan penyederhanaan, misalnya sel yang kasar. Skenario berikut juga disimulasikan secara penuh, pada sel asli DEM. Tumpang tindih adalah luas daratan yang tergenang pada kedua simulasi, dibagi luas yang tergenang pada setidaknya salah satunya. Galat negatif berarti nilai pada peta terlalu rendah.</translation>
</message>
<message>
<source>Scenario</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Skenario</translation>
</message>
<message>
<source>Tide (m)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Pasut (m)</translation>
</message>
<message>
<source>Flooded in the whole run (km²)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Luas genangan pada simulasi penuh (km²)</translation>
</message>
<message>
<source>With shortcuts (km²)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Dengan penyederhanaan (km²)</translation>
</message>
<message>
<source>Overlap</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Tumpang tindih</translation>
</message>
<message>
<source>Mean depth (m)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Kedalaman rata-rata (m)</translation>
</message>
<message>
<source>Its error (m)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Galatnya (m)</translation>
</message>
<message>
<source>Usual error of the time of flooding (s)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Galat tipikal waktu mulai tergenang (s)</translation>
</message>
<message>
<source>Weight (per year)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Bobot (per tahun)</translation>
</message>
<message>
<source>Made from</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Dibuat dari</translation>
</message>
<message>
<source>never</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>tidak pernah</translation>
</message>
<message>
<source>A sampled scenario stands for many earthquakes. Its weight is not how often it happens, and the weights of a small sample add up only roughly to their source's rate.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Satu skenario hasil sampling mewakili banyak gempa. Bobotnya tidak menyatakan seberapa sering skenario itu terjadi, dan jumlah bobot dalam sampel kecil hanya mendekati laju sumbernya secara kasar.</translation>
</message>
<message>
<source>Branch</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Cabang</translation>
</message>
<message>
<source>Weight</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Bobot</translation>
</message>
<message>
<source>The maps are those of the weighted mean of {count} branches. The table gives each event's return period in years.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Peta menunjukkan rata-rata berbobot dari {count} cabang. Tabel memuat periode ulang tiap kejadian dalam tahun.</translation>
</message>
<message>
<source>Alternative rates (logic tree)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Laju alternatif (pohon logika)</translation>
</message>
<message>
<source>The maps have cells of {size} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Sel peta berukuran {size} m.</translation>
</message>
<message>
<source>The finest DEM has cells of {size} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Sel DEM terhalus berukuran {size} m.</translation>
</message>
<message>
<source>The elevations come from {files}.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Elevasi berasal dari {files}.</translation>
</message>
<message>
<source>Ground that sinks in the earthquake is shown unmoved, under a higher sea.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Tanah yang turun saat gempa ditampilkan tetap, dengan laut yang lebih tinggi.</translation>
</message>
<message>
<source>Mean sea level is at {level} m in their datum.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Muka laut rata-rata berada pada {level} m dalam datumnya.</translation>
</message>
<message>
<source>The curves are computed at {count} levels up to {top}, and are linear between them. So a map can be off by up to one step.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Kurva dihitung pada {count} level hingga {top}, dan linear di antaranya. Jadi peta dapat meleset hingga satu selang level.</translation>
</message>
<message>
<source>Maps</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Peta</translation>
</message>
<message>
<source>Gaps in the rasters of other models were read as dry land.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Celah data pada raster model lain dibaca sebagai daratan kering.</translation>
</message>
<message>
<source>Flooding</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Genangan</translation>
</message>
<message>
<source>The study combines {count} scenarios by their rates. Tsunamis from sources that it does not list are left out. The choice of the sources and of their rates is usually the largest uncertainty.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Kajian ini menggabungkan {count} skenario menurut lajunya. Tsunami dari sumber yang tidak tercantum tidak dihitung. Pilihan sumber dan lajunya biasanya menjadi ketidakpastian terbesar.</translation>
</message>
<message>
<source>The zones hold no landslides or volcanoes, and few crustal faults.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Zona tidak memuat longsoran atau gunung api, dan hanya memuat sedikit sesar kerak.</translation>
</message>
<message>
<source>Each landslide is a rigid mound with an assumed size and motion. Real landslides deform, and their waves may differ by several times.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Setiap longsoran berupa gundukan kaku dengan ukuran dan gerak yang diasumsikan. Longsoran yang sebenarnya berubah bentuk, dan gelombangnya dapat berbeda beberapa kali lipat.</translation>
</message>
<message>
<source>Events are independent, and their chance does not depend on the time since the last.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Kejadian saling bebas, dan peluangnya tidak bergantung pada waktu sejak kejadian terakhir.</translation>
</message>
<message>
<source>Each happens at most once a year.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Masing-masing terjadi paling banyak sekali setahun.</translation>
</message>
<message>
<source>A 2D shallow-water model followed each tsunami from its source onto the land.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Model air dangkal 2D menghitung tiap tsunami dari sumbernya hingga ke darat.</translation>
</message>
<message>
<source>Run-up was computed on 1D transects across the coast, and the flood was mapped between them. That omits refraction, focusing and flow along the shore.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Run-up dihitung pada transek 1D yang memotong pantai, lalu genangan dipetakan di antaranya. Cara ini mengabaikan refraksi, pemusatan gelombang, dan aliran sejajar pantai.</translation>
</message>
<message>
<source>Floods from another model were used as they were given.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Genangan dari model lain dipakai apa adanya.</translation>
</message>
<message>
<source>Debris and erosion are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Puing dan erosi tidak diperhitungkan.</translation>
</message>
<message>
<source>Debris, erosion and the failure of defences are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Puing, erosi, dan kegagalan bangunan pelindung tidak dihitung.</translation>
</message>
<message>
<source>The walls and levees of {file} act as weirs, and move with the ground.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Tembok dan tanggul dalam {file} berlaku sebagai pelimpah, dan bergerak bersama tanah.</translation>
</message>
<message>
<source>The map has {length} m of them, with crests from {low} to {high} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Panjangnya di peta {length} m, dengan elevasi puncak dari {low} sampai {high} m.</translation>
</message>
<message>
<source>The map has {length} m of them, with a crest at {low} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Panjangnya di peta {length} m, dengan elevasi puncak {low} m.</translation>
</message>
<message>
<source>Features that lack a line or a crest, {left_out} in all, are left out.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Fitur tanpa garis atau tanpa elevasi puncak, seluruhnya {left_out}, tidak disertakan.</translation>
</message>
<message>
<source>They are assumed to hold, even when overtopped. If one fails, more may flood.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Tembok dianggap bertahan, meskipun terlimpas. Jika ada yang runtuh, genangan dapat lebih luas.</translation>
</message>
<message>
<source>They are assumed to fail where the water is more than {depth} m over the crest.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Tembok dianggap runtuh di tempat air lebih dari {depth} m di atas puncaknya.</translation>
</message>
<message>
<source>They are assumed to fail where water comes over them.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Tembok dianggap runtuh di tempat air melimpasinya.</translation>
</message>
<message>
<source>Water overtops them in {floods_over} of the {floods} floods, along {length} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Air melimpasinya pada {floods_over} dari {floods} genangan, sepanjang {length} m.</translation>
</message>
<message>
<source>No flood overtops them.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Tidak ada genangan yang melimpasinya.</translation>
</message>
<message>
<source>Damage by the earthquake, open gates and culverts are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Kerusakan akibat gempa, pintu air yang terbuka, dan gorong-gorong tidak diperhitungkan.</translation>
</message>
<message>
<source>That holds for only {count} of the {total} floods.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Hal itu hanya berlaku untuk {count} dari {total} genangan.</translation>
</message>
<message>
<source>The horizontal motion of the sea floor's slopes is included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Gerak horizontal lereng dasar laut diperhitungkan.</translation>
</message>
<message>
<source>The initial sea surface is smoothed by Kajiura's filter.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Muka laut awal dihaluskan dengan filter Kajiura.</translation>
</message>
<message>
<source>Faults rupture over the times that their files state.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Sesar runtuh menurut waktu yang tercantum dalam filenya.</translation>
</message>
<message>
<source>The elastic Earth and the compression of sea water slow the waves.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Elastisitas Bumi dan pemampatan air laut memperlambat gelombang.</translation>
</message>
<message>
<source>The 2D model includes dispersion and breaking.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Model 2D memperhitungkan dispersi dan gelombang pecah.</translation>
</message>
<message>
<source>The 2D model uses second-order advection, which keeps eddies longer.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Model 2D memakai adveksi orde dua, yang mempertahankan pusaran lebih lama.</translation>
</message>
<message>
<source>The cells of the 2D model are coarser than those of the maps, and keep the DEM's volumes and crests (subgrid ground). This lowers the fastest currents.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Sel model 2D lebih kasar daripada sel peta, dan mempertahankan volume serta elevasi puncak pada DEM (topografi subgrid). Hal ini menurunkan kecepatan arus yang paling deras.</translation>
</message>
<message>
<source>Dispersion is not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Dispersi tidak diperhitungkan.</translation>
</message>
<message>
<source>No tide was given, so each tsunami meets a still sea, at {levels} m above mean sea level. A higher tide would flood more than the maps show.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Pasut tidak diberikan, jadi tiap tsunami bertemu laut tenang, {levels} m di atas muka laut rata-rata. Pasut yang lebih tinggi akan menggenangi lebih luas daripada di peta.</translation>
</message>
<message>
<source>The floods were computed at tides of {levels} m above mean sea level, and weighted by the chance of each tide.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Genangan dihitung pada pasut {levels} m di atas muka laut rata-rata, lalu dibobot dengan peluang tiap pasut.</translation>
</message>
<message>
<source>Beyond those, the water level follows the tide.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Di luar rentang itu, muka air mengikuti pasut.</translation>
</message>
<message>
<source>Beyond those, the last values hold.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Di luar rentang itu, nilai terakhir dipakai.</translation>
</message>
<message>
<source>A sea-level rise of {rise} m is included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Kenaikan muka laut {rise} m diperhitungkan.</translation>
</message>
<message>
<source>No sea-level rise is included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Kenaikan muka laut tidak dihitung.</translation>
</message>
<message>
<source>Storm surges and wind waves are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>Gelombang badai dan gelombang angin tidak dihitung.</translation>
</message>
<message>
<source>SCREENING: not for design or evacuation maps</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>KAJIAN AWAL: bukan untuk desain atau peta evakuasi</translation>
</message>
<message>
<source>It shows whether a full study is needed. Do not use it for design or for evacuation maps.</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Hasilnya menunjukkan perlu tidaknya kajian lengkap. Jangan pakai untuk desain atau peta evakuasi.</translation>
</message>
<message>
<source>Provisional</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Sementara</translation>
</message>
<message>
<source>Sea floor</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Dasar laut</translation>
</message>
<message>
<source>Vertical datum</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Datum vertikal</translation>
</message>
<message>
<source>Sources and rates</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Sumber dan laju</translation>
</message>
<message>
<source>Sample of scenarios</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Sampel skenario</translation>
</message>
<message>
<source>A study has the grade of its weakest input. A screening shows whether a full study is needed. A provisional study has a known gap, which its users must allow for. The grade judges the inputs alone, and does not replace a review of the results.</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Tingkat mutu kajian mengikuti masukannya yang terlemah. Kajian awal menunjukkan perlu tidaknya kajian lengkap. Kajian sementara memiliki kekurangan yang diketahui, yang harus diperhitungkan penggunanya. Tingkat mutu hanya menilai masukan, dan tidak menggantikan peninjauan hasil.</translation>
</message>
<message>
<source>Input</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Masukan</translation>
</message>
<message>
<source>Why</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Alasan</translation>
</message>
<message>
<source>What would raise it</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Cara meningkatkannya</translation>
</message>
<message>
<source>Grade: {level}</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>Tingkat mutu: {level}</translation>
</message>
<message>
<source>Depth on land (m)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Kedalaman di darat (m)</translation>
</message>
<message>
<source>Depth, or level at sea (m)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Kedalaman, atau muka laut (m)</translation>
</message>
<message>
<source>Water level (m)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Muka air (m)</translation>
</message>
<message>
<source>Speed (m/s)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Kecepatan (m/s)</translation>
</message>
<message>
<source>Momentum flux (m³/s²)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Fluks momentum (m³/s²)</translation>
</message>
<message>
<source>Under {level}, or not modelled</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Di bawah {level}, atau tak dimodelkan</translation>
</message>
<message>
<source>Close-up</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Perbesaran</translation>
</message>
<message>
<source>on land, and at sea</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>di darat, dan di laut</translation>
</message>
<message>
<source>Dry in all scenarios</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Kering pada semua skenario</translation>
</message>
<message>
<source>Earliest flooding (min)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Genangan terawal (min)</translation>
</message>
<message>
<source>Only in rarer floods</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Hanya genangan lebih jarang</translation>
</message>
<message>
<source>Not sensitive</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Tidak sensitif</translation>
</message>
<message>
<source>Sensitive</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Sensitif</translation>
</message>
<message>
<source>Cross-section</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>Penampang melintang</translation>
</message>
<message>
<source>Not computed: the scenarios' files were not found.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Tidak dihitung: file skenario tidak ditemukan.</translation>
</message>
<message>
<source>By source: {shares}.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Menurut sumber: {shares}.</translation>
</message>
<message>
<source>By magnitude: {shares}.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Menurut magnitudo: {shares}.</translation>
</message>
<message>
<source>The curves do not record their sources.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Kurva tidak mencatat sumbernya.</translation>
</message>
<message>
<source>The table gives the size of each source, and the average time between its events.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Tabel memuat ukuran tiap sumber dan selang waktu rata-rata antarkejadiannya.</translation>
</message>
<message>
<source>The rates of a zone are those of all its earthquakes. The scenarios are a weighted sample of them.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Laju suatu zona mencakup semua gempanya. Skenario adalah sampel berbobot dari gempa itu.</translation>
</message>
<message>
<source>Source</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Sumber</translation>
</message>
<message>
<source>Their shares of the tsunamis that reach each map's value, averaged over its flooded land.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Kontribusi masing-masing terhadap tsunami yang mencapai nilai setiap peta, dirata-ratakan pada daratan yang tergenang di peta itu.</translation>
</message>
<message>
<source>Which sources make each map</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Sumber penentu tiap peta</translation>
</message>
<message>
<source>Which magnitudes make each map</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Magnitudo penentu tiap peta</translation>
</message>
<message>
<source>Magnitude</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Magnitudo</translation>
</message>
<message>
<source>once in {years} years</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>sekali dalam {years} tahun</translation>
</message>
<message>
<source>Other sources</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Sumber lain</translation>
</message>
<message>
<source>Landslide of {volume} million m3</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Longsoran {volume} juta m3</translation>
</message>
<message>
<source>Offshore wave of {height} m</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Gelombang lepas pantai {height} m</translation>
</message>
<message>
<source>Group</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Kelompok</translation>
</message>
<message>
<source>Size</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Ukuran</translation>
</message>
<message>
<source>Uncertain rates (full range)</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>Ketidakpastian laju (rentang penuh)</translation>
</message>
<message>
<source>The {0}-year map is sensitive to the rates.</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>Peta {0} tahunan sensitif terhadap laju.</translation>
</message>
<message>
<source>If tsunamis are {0} more frequent, it covers {1} km².</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>Jika tsunami {0} lebih sering terjadi, genangannya mencakup {1} km².</translation>
</message>
<message>
<source>On {0} km² of that, such a small change wets dry land or more than doubles the value.</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>Pada {0} km² dari luas itu, perubahan sekecil ini membuat daratan kering tergenang atau menaikkan nilainya lebih dari dua kali lipat.</translation>
</message>
<message>
<source>Do not plan from that map alone.</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>Jangan membuat rencana berdasarkan peta itu saja.</translation>
</message>
<message>
<source>Chance in 50 years</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Peluang dalam 50 tahun</translation>
</message>
<message>
<source>Each map shows the value that tsunamis exceed at each place, on average, once in its return period. The table gives the area of each class in km².</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Tiap peta menunjukkan nilai yang dilampaui tsunami di tiap tempat rata-rata sekali dalam periode ulangnya. Tabel memuat luas tiap kelas dalam km².</translation>
</message>
<message>
<source>Depth is measured from the ground.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Kedalaman diukur dari tanah.</translation>
</message>
<message>
<source>The tide alone covers {area} km². That tidal zone is not counted as flooded.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Pasut saja menutupi {area} km². Zona pasang surut itu tidak dihitung tergenang.</translation>
</message>
<message>
<source>The {area} km² in grey were not modelled, and may flood too.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Area abu-abu seluas {area} km² tidak dimodelkan dan mungkin juga tergenang.</translation>
</message>
<message>
<source>The average time between floods at each place. This shows the rarer floods too.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Selang waktu rata-rata antargenangan di tiap tempat. Genangan yang lebih jarang juga tampak.</translation>
</message>
<message>
<source>Only values over {level} count.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Hanya nilai di atas {level} yang dihitung.</translation>
</message>
<message>
<source>How often each place floods</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Seberapa sering tiap tempat tergenang</translation>
</message>
<message>
<source>Not computed: currents need 2D floods and curves of speed.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Tidak dihitung: arus memerlukan genangan 2D dan kurva kecepatan.</translation>
</message>
<message>
<source>Median on land (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Median di darat (m/s)</translation>
</message>
<message>
<source>Greatest on land (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Terbesar di darat (m/s)</translation>
</message>
<message>
<source>Median at sea (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Median di laut (m/s)</translation>
</message>
<message>
<source>Greatest at sea (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Terbesar di laut (m/s)</translation>
</message>
<message>
<source>The speed that is exceeded once in each return period, at sea and on the land that the flood map shows as wet. Tidal currents are not included. Eddies and jets need fine cells, so the speeds in a harbour can be higher.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Kecepatan yang terlampaui sekali dalam tiap periode ulang, di laut dan di daratan yang tergenang pada peta genangan. Arus pasut tidak dihitung. Pusaran dan arus jet memerlukan sel halus, jadi kecepatan di pelabuhan dapat lebih tinggi.</translation>
</message>
<message>
<source>The map shows the earliest time after the earthquake at which any scenario floods each place to {depth} m. Distant sources take hours. The first wave is often not the highest.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Peta menunjukkan waktu paling awal setelah gempa saat tiap tempat tergenang sedalam {depth} m, dari semua skenario. Tsunami jauh perlu berjam-jam. Gelombang pertama sering bukan yang tertinggi.</translation>
</message>
<message>
<source>First wave (min)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Gelombang pertama (min)</translation>
</message>
<message>
<source>Peak of that flood (min)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Puncak genangan itu (min)</translation>
</message>
<message>
<source>Its scenario</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Skenarionya</translation>
</message>
<message>
<source>Greatest drawdown (m)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Penurunan muka air terbesar (m)</translation>
</message>
<message>
<source>Drawdown is how far the sea falls below its still level.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Penurunan muka air adalah seberapa jauh laut turun dari muka air tenang.</translation>
</message>
<message>
<source>Times at the sites</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>Waktu di tiap lokasi</translation>
</message>
<message>
<source>The lines {0} of {1} lie outside the curves.</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>Garis {0} pada {1} berada di luar cakupan kurva.</translation>
</message>
<message>
<source>Flooded most often</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>Paling sering tergenang</translation>
</message>
<message>
<source>Flooded less often</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>Lebih jarang tergenang</translation>
</message>
<message>
<source>Flooded least often</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>Paling jarang tergenang</translation>
</message>
<message>
<source>At sea</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>Di laut</translation>
</message>
<message>
<source>No scenario reaches it</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>Tak terjangkau skenario</translation>
</message>
<message>
<source>Median</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>Median</translation>
</message>
<message>
<source>Range of the scenarios</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>Rentang skenario</translation>
</message>
<message>
<source>Computed tides</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>Pasut yang dihitung</translation>
</message>
<message>
<source>Chance of a higher tide</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>Peluang pasut lebih tinggi</translation>
</message>
<message>
<source>The page cannot show that branch.</source>
<extracomment>engine/reports/hazard_samples.py</extracomment>
<translation>Halaman ini tidak dapat menampilkan cabang itu.</translation>
</message>
<message>
<source>No scenario reaches the land.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Tidak ada skenario yang mencapai darat.</translation>
</message>
<message>
<source>The table gives each site's value on each map.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Tabel memuat nilai tiap lokasi pada tiap peta.</translation>
</message>
<message>
<source>On land that is the depth. At sea it is the water level in the DEM's datum.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Di darat, nilainya adalah kedalaman. Di laut, nilainya adalah muka air dalam datum DEM.</translation>
</message>
<message>
<source>In brackets: {range}.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Dalam kurung: {range}.</translation>
</message>
<message>
<source>Sources at each site</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Sumber di tiap lokasi</translation>
</message>
<message>
<source>A curve gives the chance in one year that a tsunami exceeds each value at the site.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Kurva menunjukkan peluang dalam setahun bahwa tsunami melampaui tiap nilai di lokasi itu.</translation>
</message>
<message>
<source>The dots are the values of the table.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Titik-titik menunjukkan nilai pada tabel.</translation>
</message>
<message>
<source>A cut along a line on the map 'How often each place floods', starting at its name. The upper plot shows each flood along it. The lower plot shows the chance in one year that each value is exceeded there.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Penampang di sepanjang garis pada peta 'Seberapa sering tiap tempat tergenang', dimulai dari letak namanya. Grafik atas menunjukkan tiap genangan di sepanjang garis itu. Grafik bawah menunjukkan peluang tiap nilai terlampaui di sana dalam satu tahun.</translation>
</message>
<message>
<source>Longitude</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Bujur</translation>
</message>
<message>
<source>Latitude</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Lintang</translation>
</message>
<message>
<source>Years between floods</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>Selang genangan (tahun)</translation>
</message>
<message>
<source>no scenario</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>tak ada skenario</translation>
</message>
<message>
<source>So the page cannot show the ground; give --dem.</source>
<extracomment>engine/reports/hazard_sources.py</extracomment>
<translation>Jadi halaman tidak dapat menampilkan topografi; berikan --dem.</translation>
</message>
<message>
<source>The scenario rasters have changed since the curves were made.</source>
<extracomment>engine/reports/hazard_sources.py</extracomment>
<translation>Raster skenario telah berubah sejak kurva dibuat.</translation>
</message>
<message>
<source>Sampling error (95%)</source>
<extracomment>engine/reports/hazard_spread.py</extracomment>
<translation>Galat sampling (95%)</translation>
</message>
<message>
<source>Uncertain rates (percentiles {low} to {high})</source>
<extracomment>engine/reports/hazard_spread.py</extracomment>
<translation>Ketidakpastian laju (persentil {low} sampai {high})</translation>
</message>
<message>
<source>The page cannot show the uncertainty.</source>
<extracomment>engine/reports/hazard_spread.py</extracomment>
<translation>Halaman ini tidak dapat menampilkan ketidakpastian.</translation>
</message>
<message>
<source>This page describes the {years}-year flood: at each place, the flood that tsunamis exceed once in {years} years on average. The chance of that in 50 years is {chance}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Halaman ini menjelaskan genangan {years} tahunan, yaitu genangan di tiap tempat yang dilampaui tsunami rata-rata sekali dalam {years} tahun. Peluang hal itu terjadi dalam 50 tahun adalah {chance}.</translation>
</message>
<message>
<source>How deep?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Seberapa dalam?</translation>
</message>
<message>
<source>How strong?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Seberapa kuat?</translation>
</message>
<message>
<source>How far?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Seberapa jauh?</translation>
</message>
<message>
<source>How soon?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Kapan tiba?</translation>
</message>
<message>
<source>How sure?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Seberapa pasti?</translation>
</message>
<message>
<source>From where?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Dari mana?</translation>
</message>
<message>
<source>Who gets out?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Siapa yang dapat menyelamatkan diri?</translation>
</message>
<message>
<source>What does it cost?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Berapa kerugiannya?</translation>
</message>
<message>
<source>Summary</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Ringkasan</translation>
</message>
<message>
<source>It is neither one tsunami nor the worst case.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Ini bukan satu tsunami, dan bukan pula kasus terburuk.</translation>
</message>
<message>
<source>This map rests on one scenario, {name}, and is only as good as that assumption.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Peta ini bertumpu pada satu skenario, yaitu {name}, dan keandalannya bergantung pada asumsi itu.</translation>
</message>
<message>
<source>It is the study's largest flood, but a real tsunami can be larger.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Ini genangan terbesar dalam kajian, tetapi tsunami yang sebenarnya bisa lebih besar.</translation>
</message>
<message>
<source>Not computed: the 1D transect model gives no times.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Tidak dihitung: model transek 1D tidak memberi waktu.</translation>
</message>
<message>
<source>Not computed: the scenarios have no times of flooding.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Tidak dihitung: skenario tidak memuat waktu mulai tergenang.</translation>
</message>
<message>
<source>No scenario floods land to a depth of {depth} m.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Tidak ada skenario yang menggenangi darat sedalam {depth} m.</translation>
</message>
<message>
<source>In the quickest scenarios, a tenth of the land that can flood is {depth} m under water {tenth} after the earthquake, and half of it after {half}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Pada skenario tercepat, sepersepuluh daratan yang dapat tergenang sudah terendam sedalam {depth} m dalam {tenth} setelah gempa, dan separuhnya setelah {half}.</translation>
</message>
<message>
<source>The lowest shore floods at once, because the earthquake lowers the ground. In the extreme scenario it sinks by {depth} m.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Pantai terendah langsung tergenang, karena gempa menurunkan permukaan tanah. Pada skenario ekstrem, tanah turun {depth} m.</translation>
</message>
<message>
<source>The first land floods after {time}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Daratan mulai tergenang setelah {time}.</translation>
</message>
<message>
<source>This coast is invented. Do not plan from this report.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Pantai ini fiktif. Jangan pakai laporan ini untuk perencanaan.</translation>
</message>
<message>
<source>This shows {part} alone, and not the mean hazard.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Ini hanya menunjukkan {part}, bukan bahaya rata-rata.</translation>
</message>
<message>
<source>Nothing is flooded at this return period.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Tidak ada genangan pada periode ulang ini.</translation>
</message>
<message>
<source>Up to {most} m on land. The water is over {median} m deep on half of the flooded land.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Hingga {most} m di darat. Kedalaman air melebihi {median} m di separuh daratan tergenang.</translation>
</message>
<message>
<source>{quantity}: up to {most}, and over {median} on half of the area.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>{quantity}: hingga {most}, dan di atas {median} pada separuh area.</translation>
</message>
<message>
<source>{area} km² of that land lie up to {below} m below sea level in the elevation data, with water up to {most} m deep. That may be a basin or an error of the data.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Menurut data elevasi, {area} km² dari daratan itu berada hingga {below} m di bawah muka laut, dengan kedalaman air hingga {most} m. Itu mungkin cekungan atau kesalahan data.</translation>
</message>
<message>
<source>The other depths on this page leave it out.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Kedalaman lain pada halaman ini tidak mencakup daratan itu.</translation>
</message>
<message>
<source>{area} km² of land exceed {level}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>{area} km² daratan melampaui {level}.</translation>
</message>
<message>
<source>{area} km² of land and sea exceed {level}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>{area} km² daratan dan laut melampaui {level}.</translation>
</message>
<message>
<source>It covers {area} km² of land.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Genangan menutupi {area} km² daratan.</translation>
</message>
<message>
<source>It reaches {distance} m inland from the high-tide line.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Genangan mencapai {distance} m ke darat dari garis pasang.</translation>
</message>
<message>
<source>There it leaves the modelled area, so it may reach farther.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Di sana genangan keluar dari area model, jadi bisa lebih jauh.</translation>
</message>
<message>
<source>Land that is dry here is not safe: rarer tsunamis in the study reach {area} km², or {share} of the modelled land. The land that they add floods once in {years} years.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Daratan yang kering di sini bukan berarti aman: tsunami yang lebih jarang dalam kajian ini menjangkau {area} km², atau {share} daratan yang dimodelkan. Daratan tambahan itu tergenang sekali dalam {years} tahun.</translation>
</message>
<message>
<source>Few scenarios were drawn, so the maps are rough.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Sampel skenario hanya sedikit, sehingga peta masih kasar.</translation>
</message>
<message>
<source>Another sample of scenarios could give {range} km² (95% interval).</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Sampel skenario lain dapat memberi {range} km² (selang 95%).</translation>
</message>
<message>
<source>The uncertain rates of the sources allow {range} km².</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Ketidakpastian laju sumber memungkinkan {range} km².</translation>
</message>
<message>
<source>The uncertain rates of the sources allow {range} km² (percentiles {low} to {high}).</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Ketidakpastian laju sumber memungkinkan {range} km² (persentil {low} sampai {high}).</translation>
</message>
<message>
<source>A sampling error was not computed.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Galat sampling tidak dihitung.</translation>
</message>
<message>
<source>The uncertainty of the sources' rates was not computed.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Ketidakpastian laju sumber tidak dihitung.</translation>
</message>
<message>
<source>The chance of a higher tide is not included.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Peluang pasut lebih tinggi tidak dihitung.</translation>
</message>
<message>
<source>The floods come from a 1D model, which can be far off in bays.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Genangan berasal dari model 1D, yang bisa meleset jauh di teluk.</translation>
</message>
<message>
<source>Errors of the terrain and of the flow model are not included.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Galat topografi dan model aliran tidak dihitung.</translation>
</message>
<message>
<source>The elevation data have cells of {coarse} m, so the {fine} m cells add no detail.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Data elevasi memiliki sel {coarse} m, sehingga sel {fine} m tidak menambah detail.</translation>
</message>
<message>
<source>Greatest depth (m)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Kedalaman terbesar (m)</translation>
</message>
<message>
<source>Greatest value ({unit})</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Nilai terbesar ({unit})</translation>
</message>
<message>
<source>Farthest inland (m)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Terjauh ke darat (m)</translation>
</message>
<message>
<source>Flooded land (km²)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Daratan tergenang (km²)</translation>
</message>
<message>
<source>Land and sea (km²)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>Darat dan laut (km²)</translation>
</message>
<message>
<source>So the page cannot show the times of flooding.</source>
<extracomment>engine/reports/hazard_times.py</extracomment>
<translation>Jadi halaman tidak dapat menampilkan waktu mulai tergenang.</translation>
</message>
<message>
<source>The scenarios are a random sample, so another sample would give other maps. The sampling error shows by how much, and more scenarios make it smaller.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Skenario adalah sampel acak, jadi sampel lain akan memberi peta lain. Galat sampling menunjukkan besar bedanya, dan mengecil jika skenario ditambah.</translation>
</message>
<message>
<source>Nobody knows exactly how often each source makes a tsunami, so the study weighs many possible rates. The range from those uncertain rates is given too.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Tidak ada yang tahu pasti seberapa sering tiap sumber menimbulkan tsunami, sehingga kajian ini membobot banyak kemungkinan laju. Rentang akibat ketidakpastian laju itu juga disajikan.</translation>
</message>
<message>
<source>How sure the maps are</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Tingkat kepastian peta</translation>
</message>
<message>
<source>Only one scenario</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Hanya satu skenario</translation>
</message>
<message>
<source>Too few scenarios</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Skenario terlalu sedikit</translation>
</message>
<message>
<source>No flood</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Tak tergenang</translation>
</message>
<message>
<source>Area at lower rates (km²)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Luas jika laju turun (km²)</translation>
</message>
<message>
<source>Area at higher rates (km²)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Luas jika laju naik (km²)</translation>
</message>
<message>
<source>Sensitive area (km²)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Luas sensitif (km²)</translation>
</message>
<message>
<source>Verdict</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Simpulan</translation>
</message>
<message>
<source>A map leaves out every tsunami that is even slightly rarer than its return period, so a small error in a rate can change it greatly. To test that, each map is drawn again with all tsunamis {nudge} less and more frequent. A place is sensitive if it then turns wet, or if its value more than doubles and grows by over {change}. A map is sensitive if that holds for over {share} of its area at the higher rates. This test does not show that the rates are right, or that there are enough scenarios.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Peta tidak mencakup tsunami yang lebih jarang daripada periode ulangnya, sekalipun hanya sedikit lebih jarang, sehingga galat kecil pada laju dapat banyak mengubahnya. Untuk mengujinya, tiap peta digambar ulang dengan semua tsunami {nudge} lebih jarang dan lebih sering. Suatu tempat sensitif jika lalu menjadi tergenang, atau jika nilainya naik lebih dari dua kali lipat dan bertambah lebih dari {change}. Peta sensitif jika hal itu berlaku pada lebih dari {share} luasnya pada laju yang lebih tinggi. Uji ini tidak membuktikan bahwa lajunya benar atau bahwa jumlah skenarionya cukup.</translation>
</message>
<message>
<source>Sensitivity to the rates</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Sensitivitas terhadap laju</translation>
</message>
<message>
<source>Misfit ({unit})</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Selisih ({unit})</translation>
</message>
<message>
<source>A tenth is flooded after (min)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Sepersepuluh tergenang setelah (min)</translation>
</message>
<message>
<source>Half is flooded after (min)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Separuh tergenang setelah (min)</translation>
</message>
<message>
<source>A hazard map combines many tsunamis. The table gives the one that is most like each map, from the source with the largest share. The misfit is the root-mean-square difference on land.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Peta bahaya menggabungkan banyak tsunami. Tabel ini menunjukkan tsunami yang paling mirip dengan tiap peta, dari sumber dengan kontribusi terbesar. Selisihnya adalah akar rata-rata kuadrat perbedaan di darat.</translation>
</message>
<message>
<source>The times are for the land that this scenario floods. Others come sooner or later.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Waktu ini berlaku untuk daratan yang digenangi skenario ini. Skenario lain datang lebih cepat atau lebih lambat.</translation>
</message>
<message>
<source>In a screening it is only an example, and is not for design.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Dalam kajian awal, skenario ini hanya contoh dan bukan untuk desain.</translation>
</message>
<message>
<source>Use it where a design or a drill needs one tsunami.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Gunakan skenario ini jika desain atau latihan memerlukan satu tsunami.</translation>
</message>
<message>
<source>Example scenarios</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Contoh skenario</translation>
</message>
<message>
<source>Design scenarios</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>Skenario desain</translation>
</message>
<message>
<source>No font on this computer has the letters of {0}, so pictures show them as question marks.</source>
<extracomment>engine/reports/lettering.py</extracomment>
<translation>Tidak ada font di komputer ini yang memiliki huruf pada {0}, sehingga gambar menampilkannya sebagai tanda tanya.</translation>
</message>
<message>
<source>Install one, such as Noto Sans CJK.</source>
<extracomment>engine/reports/lettering.py</extracomment>
<translation>Instal salah satunya, misalnya Noto Sans CJK.</translation>
</message>
<message>
<source>The average loss is {loss} a year, which is {share} of the buildings' value.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Kerugian rata-rata adalah {loss} per tahun, yaitu {share} dari nilai bangunan.</translation>
</message>
<message>
<source>The {count} buildings are worth {value}, in the unit of their field {field}.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Sebanyak {count} bangunan bernilai total {value}, dalam satuan kolom {field}.</translation>
</message>
<message>
<source>Each building has the value 1, so a loss is a number of buildings.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Tiap bangunan bernilai 1, sehingga kerugian dinyatakan dalam jumlah bangunan.</translation>
</message>
<message>
<source>Share of the value</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Proporsi terhadap nilai</translation>
</message>
<message>
<source>Uncertain rates (percentiles 16 to 84)</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Ketidakpastian laju (persentil 16 sampai 84)</translation>
</message>
<message>
<source>Annual average</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Rata-rata tahunan</translation>
</message>
<message>
<source>These losses come from hazard maps, and not from single tsunamis. The loss on the 500-year map is not the 500-year loss. Between so few maps, the annual average may be as low as {loss}.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Kerugian ini dihitung dari peta bahaya, bukan dari tiap tsunami. Kerugian pada peta 500 tahunan bukanlah kerugian 500 tahunan. Dengan peta sesedikit ini, rata-rata tahunannya bisa serendah {loss}.</translation>
</message>
<message>
<source>The table gives the loss that one tsunami causes or exceeds once in each return period. It differs from the loss on the flood map of that period, because a map joins many tsunamis.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Tabel ini menunjukkan kerugian yang dicapai atau dilampaui oleh satu tsunami sekali dalam tiap periode ulang. Nilainya berbeda dari kerugian pada peta genangan periode itu, karena peta menggabungkan banyak tsunami.</translation>
</message>
<message>
<source>Each loss is the expected cost of repairing the buildings, by the fragility curves {name}. The real loss of one tsunami can be well above or below it. The ranges omit the errors of those curves. Shaking, roads, ports and lost income are left out.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Tiap kerugian adalah ekspektasi biaya perbaikan bangunan, menurut kurva kerapuhan {name}. Kerugian sebenarnya akibat satu tsunami bisa jauh lebih tinggi atau lebih rendah. Rentangnya tidak mencakup galat kurva tersebut. Guncangan gempa, jalan, pelabuhan, dan hilangnya pendapatan tidak diperhitungkan.</translation>
</message>
<message>
<source>Loss curve</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Kurva kerugian</translation>
</message>
<message>
<source>Loss a year</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Kerugian per tahun</translation>
</message>
<message>
<source>Share</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Kontribusi</translation>
</message>
<message>
<source>Which sources cause the loss</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Sumber penyebab kerugian</translation>
</message>
<message>
<source>Loss on each map</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Kerugian pada tiap peta</translation>
</message>
<message>
<source>Loss in one tsunami</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>Kerugian dalam satu tsunami</translation>
</message>
<message>
<source>Dry land</source>
<extracomment>engine/reports/map_drawing.py</extracomment>
<translation>Daratan kering</translation>
</message>
<message>
<source>16th percentile</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Persentil ke-16</translation>
</message>
<message>
<source>84th percentile</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Persentil ke-84</translation>
</message>
<message>
<source>First wave (hours)</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Gelombang pertama (jam)</translation>
</message>
<message>
<source>Reviewed</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Ditinjau</translation>
</message>
<message>
<source>The highest water level above the still sea at longitude {lon}, latitude {lat}, where the sea is {depth} m deep. These are not flood heights: a wave grows several times on its way to the shore. The percentiles show only how uncertain the earthquakes' rates are.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Muka air tertinggi di atas laut tenang pada bujur {lon}, lintang {lat}, di laut sedalam {depth} m. Ini bukan tinggi genangan: gelombang meninggi beberapa kali lipat saat menuju pantai. Persentil hanya menunjukkan ketidakpastian laju gempa.</translation>
</message>
<message>
<source>Each zone's share of the tsunamis that reach the level of each return period. In all, {zones} zones send {scenarios} scenarios.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Kontribusi tiap zona pada tsunami yang mencapai level tiap periode ulang. Seluruhnya ada {scenarios} skenario dari {zones} zona.</translation>
</message>
<message>
<source>The earthquakes and their rates follow PTHA18 (Davies and Griffin 2018). Their waves are linear, and were followed for {hours} hours on cells of {minutes} minutes of arc. Landslides, volcanoes, most crustal faults and the tide are not included. The rates do not depend on the time since the last earthquake.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Gempa dan lajunya mengikuti PTHA18 (Davies dan Griffin 2018). Gelombangnya linear, dan dihitung selama {hours} jam pada sel {minutes} menit busur. Longsoran, gunung api, sebagian besar sesar kerak, dan pasut tidak dihitung. Laju tidak bergantung pada waktu sejak gempa terakhir.</translation>
</message>
<message>
<source>The built-in ocean is {credit}.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Data samudra bawaan adalah {credit}.</translation>
</message>
<message>
<source>Geometry</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Geometri</translation>
</message>
<message>
<source>Convergence</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Konvergensi</translation>
</message>
<message>
<source>How high, and how often</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Seberapa tinggi dan sering</translation>
</message>
<message>
<source>Where the tsunamis come from</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Asal tsunami</translation>
</message>
<message>
<source>Which magnitudes matter</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Magnitudo yang berpengaruh</translation>
</message>
<message>
<source>16th to 84th percentile</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Persentil 16 sampai 84</translation>
</message>
<message>
<source>Mean of all zones</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Rata-rata semua zona</translation>
</message>
<message>
<source>Highest water level (m)</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Muka air tertinggi (m)</translation>
</message>
<message>
<source>Annual rate of exceedance</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Laju terlampaui tahunan</translation>
</message>
<message>
<source>Your point</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Titik Anda</translation>
</message>
<message>
<source>Other zones</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Zona lain</translation>
</message>
<message>
<source>Share (%)</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>Kontribusi (%)</translation>
</message>
<message>
<source>How often the flood is deeper than {level} m</source>
<extracomment>engine/reports/overview.py</extracomment>
<translation>Seberapa sering genangan melebihi {level} m</translation>
</message>
<message>
<source>This page was translated by a machine. The English version is the reference.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Halaman ini diterjemahkan mesin. Versi bahasa Inggris menjadi acuan.</translation>
</message>
<message>
<source>Appendix: the log of the run</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Lampiran: log proses</translation>
</message>
<message>
<source>The page shows {shown} of the {count} rows.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Halaman ini memuat {shown} dari {count} baris.</translation>
</message>
<message>
<source>Warnings in the appendix: {count}.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Peringatan di lampiran: {count}.</translation>
</message>
<message>
<source>Report of {date}</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Laporan tanggal {date}</translation>
</message>
<message>
<source>Play or pause</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Putar atau jeda</translation>
</message>
<message>
<source>The run gave no warning.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Proses tidak memberi peringatan.</translation>
</message>
<message>
<source>Serious</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Serius</translation>
</message>
<message>
<source>Moderate</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Sedang</translation>
</message>
<message>
<source>Minor</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Ringan</translation>
</message>
<message>
<source>Rank</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Tingkat</translation>
</message>
<message>
<source>Warning</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Peringatan</translation>
</message>
<message>
<source>Tool</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Alat</translation>
</message>
<message>
<source>Option</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Opsi</translation>
</message>
<message>
<source>Value</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Nilai</translation>
</message>
<message>
<source>Inputs</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Masukan</translation>
</message>
<message>
<source>Made by {tool}, Tsunami Hazard Toolbox {version}.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Dibuat dengan {tool}, Tsunami Hazard Toolbox {version}.</translation>
</message>
<message>
<source>The score is over {count} marks.</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Skor dihitung dari {count} jejak air.</translation>
</message>
<message>
<source>The score is over the medians of {count} latitude bins.</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Skor dihitung dari median {count} interval lintang.</translation>
</message>
<message>
<source>K is the geometric mean of observed over modelled height: above 1 the model is too low. Kappa is the factor by which the ratios scatter.</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>K adalah rata-rata geometrik rasio tinggi teramati terhadap tinggi model: di atas 1, model terlalu rendah. Kappa adalah faktor sebaran rasio itu.</translation>
</message>
<message>
<source>Score</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Skor</translation>
</message>
<message>
<source>Pairs</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Pasangan</translation>
</message>
<message>
<source>Marks</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Jejak air</translation>
</message>
<message>
<source>Bins' medians</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Median interval</translation>
</message>
<message>
<source>Equal</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Sama</translation>
</message>
<message>
<source>Observed</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Teramati</translation>
</message>
<message>
<source>Modelled</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Model</translation>
</message>
<message>
<source>Height (m)</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Tinggi (m)</translation>
</message>
<message>
<source>stage (m above MSL)</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>level pasut (m di atas MSL)</translation>
</message>
<message>
<source>probability of a higher effective stage</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>probabilitas level pasut efektif lebih tinggi</translation>
</message>
<message>
<source>hours</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>jam</translation>
</message>
<message>
<source>crest against the highest (m)</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>puncak terhadap yang tertinggi (m)</translation>
</message>
<message>
<source>The pattern</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>Pola</translation>
</message>
<message>
<source>hours from the onset, {time}</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>jam sejak awal tsunami, {time}</translation>
</message>
<message>
<source>background</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>latar</translation>
</message>
<message>
<source>envelope</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>selubung</translation>
</message>
<message>
<source>onset</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>awal tsunami</translation>
</message>
<message>
<source>data for sigma</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>data untuk sigma</translation>
</message>
<message>
<source>safe level</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>muka air aman</translation>
</message>
<message>
<source>level in the record's datum (m)</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>muka air dalam datum rekaman (m)</translation>
</message>
<message>
<source>{hours} h {minutes} min</source>
<extracomment>engine/reports/wording.py</extracomment>
<translation>{hours} h {minutes} min</translation>
</message>
<message>
<source>{minutes} min</source>
<extracomment>engine/reports/wording.py</extracomment>
<translation>{minutes} min</translation>
</message>
<message>
<source>Magnitude or more</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Magnitudo minimal</translation>
</message>
<message>
<source>Part</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Bagian</translation>
</message>
<message>
<source>Length (km)</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Panjang (km)</translation>
</message>
<message>
<source>Expected</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Perkiraan</translation>
</message>
<message>
<source>no catalog</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>tanpa katalog</translation>
</message>
<message>
<source>not stated</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>tidak disebutkan</translation>
</message>
<message>
<source>How often it has earthquakes</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Seberapa sering gempa terjadi</translation>
</message>
<message>
<source>The band holds the middle 68 % of the logic tree. A bar is the 68 % interval of the rate that so few observed earthquakes allow.</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Pita mencakup 68 % bagian tengah pohon logika. Batang adalah selang 68 % untuk laju yang mungkin menurut sedikit gempa yang teramati.</translation>
</message>
<message>
<source>Its parts</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Bagian zona</translation>
</message>
<message>
<source>The whole zone and its segments are alternatives with these weights. Parts with the weight 1 add up. The counts are of earthquakes of Mw 7.15 or more.</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Zona utuh dan segmennya adalah alternatif dengan bobot ini. Bagian berbobot 1 dijumlahkan. Yang dihitung adalah gempa Mw 7.15 atau lebih.</translation>
</message>
<message>
<source>Where the figures come from</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Asal angka</translation>
</message>
<message>
<source>Reference</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Rujukan</translation>
</message>
<message>
<source>Not reviewed by an expert: {subjects}</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Belum ditinjau ahli: {subjects}</translation>
</message>
<message>
<source>{count} in {years} years</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>{count} dalam {years} tahun</translation>
</message>
<message>
<source>Annual rate of that magnitude or more</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Laju tahunan magnitudo itu atau lebih</translation>
</message>
<message>
<source>None observed in {years} years (upper limit)</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Tak teramati dalam {years} tahun (batas atas)</translation>
</message>
<message>
<source>Trench</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Palung</translation>
</message>
<message>
<source>Unit sources</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>Sumber satuan</translation>
</message>
<message>
<source>After {0} s the first crest had not passed most of the coast, so its flood would be too small.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>Setelah {0} s, puncak pertama belum melewati sebagian besar pantai, sehingga genangannya akan terlalu kecil.</translation>
</message>
<message>
<source>Give a longer duration, such as {0} s.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>Berikan durasi yang lebih lama, misalnya {0} s.</translation>
</message>
<message>
<source>No wave of {0} mm reached the coast in {1} s.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>Tidak ada gelombang setinggi {0} mm yang mencapai pantai dalam {1} s.</translation>
</message>
<message>
<source>Give a longer duration; or remove the event, if its wave is that small.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>Berikan durasi yang lebih lama; atau hapus kejadian itu jika gelombangnya memang sekecil itu.</translation>
</message>
<message>
<source>Those figures are of the first scenario.</source>
<extracomment>engine/scenarios/concerns.py</extracomment>
<translation>Angka tersebut berasal dari skenario pertama.</translation>
</message>
<message>
<source>That applies to {0} of the {1} scenarios.</source>
<extracomment>engine/scenarios/concerns.py</extracomment>
<translation>Hal itu berlaku untuk {0} dari {1} skenario.</translation>
</message>
<message>
<source>{0} of the {1} realizations of {2} lift the ground at ({3}, {4}), by up to {5} m, because the fault slips under it.</source>
<extracomment>engine/scenarios/ground_movement.py</extracomment>
<translation>{0} dari {1} realisasi {2} mengangkat permukaan tanah di ({3}, {4}) hingga {5} m, karena sesar mengalami slip di bawahnya.</translation>
</message>
<message>
<source>That makes their floods much smaller.</source>
<extracomment>engine/scenarios/ground_movement.py</extracomment>
<translation>Akibatnya, genangannya jauh lebih kecil.</translation>
</message>
<message>
<source>If this coast sank in past earthquakes, end the slip offshore: in random-slip, give a shallower --taper-depth or a gentler --taper.</source>
<extracomment>engine/scenarios/ground_movement.py</extracomment>
<translation>Jika pantai ini turun pada gempa terdahulu, batasi slip agar berakhir di lepas pantai: pada random-slip, berikan --taper-depth yang lebih dangkal atau --taper yang lebih landai.</translation>
</message>
<message>
<source>Use the tool Simulate in 2D.</source>
<extracomment>engine/scenarios/propagation.py</extracomment>
<translation>Pakailah alat Simulasi 2D.</translation>
</message>
<message>
<source>Where the transects are forced, a crest is only {0} cells of {1} m long, so the run-up may be far too low.</source>
<extracomment>engine/scenarios/propagation.py</extracomment>
<translation>Di tempat gelombang dimasukkan ke transek, panjang puncaknya hanya {0} sel berukuran {1} m, sehingga run-up mungkin jauh terlalu rendah.</translation>
</message>
<message>
<source>Give a finer --ocean-resolution.</source>
<extracomment>engine/scenarios/propagation.py</extracomment>
<translation>Berikan --ocean-resolution yang lebih halus.</translation>
</message>
<message>
<source>The catalog's column status says why each of the {0} failed.</source>
<extracomment>engine/scenarios/run.py</extracomment>
<translation>Kolom status dalam katalog menjelaskan penyebab kegagalan masing-masing dari {0} skenario itu.</translation>
</message>
<message>
<source>A scenario failed, so no hazard can be mapped yet.</source>
<extracomment>engine/scenarios/run.py</extracomment>
<translation>Ada skenario yang gagal, sehingga bahaya belum dapat dipetakan.</translation>
</message>
<message>
<source>The error of the shortcuts could not be measured, because a whole run failed.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>Galat akibat penyederhanaan tidak dapat diukur karena salah satu simulasi penuh gagal.</translation>
</message>
<message>
<source>The shortcuts change the flood of {0}.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>Penyederhanaan mengubah genangan {0}.</translation>
</message>
<message>
<source>It covers {0} km2 with them and {1} km2 without them, and they change its mean depth by {2} m.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>Luasnya {0} km2 dengan penyederhanaan dan {1} km2 tanpa penyederhanaan, dan kedalaman rata-ratanya berubah sebesar {2} m akibat penyederhanaan itu.</translation>
</message>
<message>
<source>For a distant source, try --whole-shelf first.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>Untuk sumber jauh, coba --whole-shelf terlebih dahulu.</translation>
</message>
<message>
<source>Give a finer --resolution, or run without --subgrid.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>Berikan --resolution yang lebih halus, atau jalankan tanpa --subgrid.</translation>
</message>
<message>
<source>The run ends before the highest crest comes, so the maps are lower bounds.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>Simulasi berakhir sebelum puncak tertinggi tiba, sehingga peta merupakan batas bawah.</translation>
</message>
<message>
<source>That of {0} comes {1} s after its first sample; give a longer --duration.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>Puncak tertinggi pada {0} tiba {1} s setelah sampel pertamanya; berikan --duration yang lebih lama.</translation>
</message>
<message>
<source>The wave drains through the open sides that it runs along, which lowers the flood unless they are far from it.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>Gelombang mengalir keluar melalui sisi terbuka yang disusurinya, sehingga genangan berkurang kecuali jika sisi itu jauh dari genangan.</translation>
</message>
<message>
<source>Compare with --edges wall.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>Bandingkan dengan --edges wall.</translation>
</message>
<message>
<source>Several sides are about as deep, so --boundary-side is taken to be {0}.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>Beberapa sisi hampir sama dalamnya, sehingga --boundary-side dianggap {0}.</translation>
</message>
<message>
<source>{0} of the flooded land, most of all near ({1}, {2}), lies behind a wall or dike that the DEM shows above the water.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>{0} dari daratan yang tergenang, terutama di dekat ({1}, {2}), berada di belakang tembok atau tanggul yang menurut DEM lebih tinggi daripada air.</translation>
</message>
<message>
<source>The cells of {0} m are too coarse to keep its crest, so that land may be dry.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Sel berukuran {0} m terlalu kasar untuk mempertahankan puncaknya, sehingga daratan itu mungkin sebenarnya kering.</translation>
</message>
<message>
<source>Give the crest as a line in --walls, or a finer --resolution.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Berikan puncaknya sebagai garis dalam --walls, atau berikan --resolution yang lebih halus.</translation>
</message>
<message>
<source>{0} of the flooded land, most of all near ({1}, {2}), floods from the edge of the finest DEM, where it has land and a coarser DEM has sea.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>{0} dari daratan yang tergenang, terutama di dekat ({1}, {2}), tergenang dari tepi DEM terhalus, di tempat yang berupa daratan pada DEM itu tetapi berupa laut pada DEM yang lebih kasar.</translation>
</message>
<message>
<source>That flood may not be real.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Genangan itu mungkin tidak nyata.</translation>
</message>
<message>
<source>Add a fine DEM that reaches past that edge, or leave the place out of the --area.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Tambahkan DEM halus yang melampaui tepi itu, atau keluarkan tempat itu dari --area.</translation>
</message>
<message>
<source>The cells of {0} m are coarser than the DEM's {1} m.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Sel berukuran {0} m lebih kasar daripada sel DEM yang berukuran {1} m.</translation>
</message>
<message>
<source>Walls and dikes that are narrower than a cell lose their crests, and the area is too large to check for that.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Tembok dan tanggul yang lebih sempit daripada satu sel kehilangan puncaknya, dan areanya terlalu luas untuk memeriksa hal itu.</translation>
</message>
<message>
<source>Give their crests as lines in --walls, or run the places behind them with an --area.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>Berikan puncaknya sebagai garis dalam --walls, atau simulasikan tempat di belakangnya dengan --area.</translation>
</message>
<message>
<source>The DEMs do not cover all of the earthquake.</source>
<extracomment>engine/simulation/initial_surface.py</extracomment>
<translation>DEM tidak mencakup seluruh daerah gempa.</translation>
</message>
<message>
<source>Beyond them the map shows only the ground's vertical displacement.</source>
<extracomment>engine/simulation/initial_surface.py</extracomment>
<translation>Di luar DEM, peta hanya menunjukkan pergeseran vertikal tanah.</translation>
</message>
<message>
<source>Add a DEM that covers all of {0}.</source>
<extracomment>engine/simulation/initial_surface.py</extracomment>
<translation>Tambahkan DEM yang mencakup seluruh {0}.</translation>
</message>
<message>
<source>The cells over a landslide are {0} m wide, and its wave needs {1} m.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>Sel di atas suatu longsoran selebar {0} m, sedangkan gelombangnya memerlukan sel {1} m.</translation>
</message>
<message>
<source>So the wave may be far too low.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>Jadi, gelombangnya mungkin jauh terlalu rendah.</translation>
</message>
<message>
<source>Give a finer --resolution, or a smaller --area that lies nearer to the landslide.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>Berikan --resolution yang lebih halus, atau --area yang lebih kecil dan lebih dekat ke longsoran.</translation>
</message>
<message>
<source>The sea over a landslide is {0} m deep on the grids, but {1} m in its file.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>Kedalaman laut di atas suatu longsoran adalah {0} m pada grid, tetapi {1} m dalam filenya.</translation>
</message>
<message>
<source>Make {0} again with these DEMs.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>Buat ulang {0} dengan DEM ini.</translation>
</message>
<message>
<source>Strongest current</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>Arus terkuat</translation>
</message>
<message>
<source>Highest water surface</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>Muka air tertinggi</translation>
</message>
<message>
<source>Depth on land, and height at sea</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>Kedalaman di darat dan ketinggian di laut</translation>
</message>
<message>
<source>, grid {number}</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>, grid {number}</translation>
</message>
<message>
<source>A source gives no times of rupture that can be read, so it moves all at once.</source>
<extracomment>engine/simulation/movement.py</extracomment>
<translation>Suatu sumber tidak memuat waktu keruntuhan yang dapat dibaca, sehingga seluruhnya bergerak seketika.</translation>
</message>
<message>
<source>Give {0} as a fault table with the columns start_time_s and rise_time_s.</source>
<extracomment>engine/simulation/movement.py</extracomment>
<translation>Berikan {0} sebagai tabel sesar dengan kolom start_time_s dan rise_time_s.</translation>
</message>
<message>
<source>The finest grids lie apart, so zeta.tif holds only the largest; see also {0}.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>Grid-grid terhalus letaknya terpisah, sehingga zeta.tif hanya memuat yang terbesar; lihat juga {0}.</translation>
</message>
<message>
<source>The other maps are named likewise.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>Peta lain diberi nama dengan cara yang sama.</translation>
</message>
<message>
<source>{0} still holds files of an earlier run, which are no part of this one: {1}.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>{0} masih berisi file dari simulasi sebelumnya, yang bukan bagian dari simulasi ini: {1}.</translation>
</message>
<message>
<source>Give each run its own folder.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>Gunakan folder tersendiri untuk setiap simulasi.</translation>
</message>
<message>
<source>The gauges {0} start on dry cells, and are empty while dry.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>Titik pengamatan {0} berada pada sel yang awalnya kering, dan nilainya kosong selama sel itu kering.</translation>
</message>
<message>
<source>Move a tide gauge to a cell of the sea.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>Pindahkan stasiun pasut ke sel di laut.</translation>
</message>
<message>
<source>Dispersion has no effect, because all cells are more than twice as wide as the sea is deep.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Dispersi tidak berpengaruh, karena lebar semua sel lebih dari dua kali kedalaman laut.</translation>
</message>
<message>
<source>Give finer cells, or run without --dispersion.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Berikan sel yang lebih halus, atau jalankan tanpa --dispersion.</translation>
</message>
<message>
<source>No wave reached the finest grid in {0} s.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Tidak ada gelombang yang mencapai grid terhalus dalam {0} s.</translation>
</message>
<message>
<source>Give a longer --duration.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Berikan --duration yang lebih lama.</translation>
</message>
<message>
<source>The water was still rising when the run ended, so the maps are lower bounds.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Air masih naik saat simulasi berakhir, sehingga peta merupakan batas bawah.</translation>
</message>
<message>
<source>For a sample from source zones, give --extra-duration.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Untuk sampel dari zona sumber, berikan --extra-duration.</translation>
</message>
<message>
<source>A flood ran off the edge of the DEMs; it would have gone farther than the map shows.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>Genangan melewati tepi DEM; jangkauannya seharusnya lebih jauh daripada yang ditunjukkan peta.</translation>
</message>
<message>
<source>The earthquake's displacement runs off the outer grid, so part of the wave is missing.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Pergeseran akibat gempa melampaui grid terluar, sehingga sebagian gelombang hilang.</translation>
</message>
<message>
<source>Part of the sea has no depth in any DEM, and is taken as a shoal at sea level.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Sebagian laut tidak memiliki kedalaman pada DEM mana pun, dan dianggap sebagai gosong setinggi muka laut.</translation>
</message>
<message>
<source>Parts of the grids are voids in the DEMs, as near ({0}, {1}).</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Sebagian grid berada pada celah data DEM, misalnya di dekat ({0}, {1}).</translation>
</message>
<message>
<source>The wave crosses them as if they were like the nearest ground, and the maps have no value there.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Gelombang melintasinya seolah-olah bagian itu sama dengan permukaan tanah terdekat, dan peta tidak memiliki nilai di sana.</translation>
</message>
<message>
<source>Add a DEM that fills the voids of {0}.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Tambahkan DEM yang mengisi celah data pada {0}.</translation>
</message>
<message>
<source>The coarser grids cut the finest one's sea off from the ocean, so a wave from outside will not reach it.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Grid yang lebih kasar memisahkan laut pada grid terhalus dari samudra, sehingga gelombang dari luar tidak akan mencapainya.</translation>
</message>
<message>
<source>Add a DEM of the strait between them.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Tambahkan DEM untuk selat di antara keduanya.</translation>
</message>
<message>
<source>Deep ground near ({0}, {1}) lies close to the sea but is cut off from it, so it starts dry.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Cekungan dalam di dekat ({0}, {1}) terletak dekat laut tetapi terpisah darinya, sehingga kering pada awal simulasi.</translation>
</message>
<message>
<source>If it is a bay, its mouth needs a finer DEM or --resolution.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>Jika itu teluk, mulutnya memerlukan DEM atau --resolution yang lebih halus.</translation>
</message>
<message>
<source>The wave stopped at a creek or a street that is too narrow for cells of {0} m.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>Gelombang terhenti di anak sungai atau jalan yang terlalu sempit untuk sel {0} m.</translation>
</message>
<message>
<source>Up to {0} km2 of low land behind it is dry on the map, and may flood.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>Hingga {0} km2 dataran rendah di belakangnya tampak kering di peta, dan mungkin tergenang.</translation>
</message>
<message>
<source>Cells of {0} m are too coarse for this flood, so it is probably too small and too slow.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>Sel {0} m terlalu kasar untuk genangan ini, sehingga genangan kemungkinan terlalu kecil dan terlalu lambat.</translation>
</message>
<message>
<source>{0} km2 of land is dry on the map, though it lies below the water beside it.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>{0} km2 daratan tampak kering di peta, padahal lebih rendah daripada air di sebelahnya.</translation>
</message>
<message>
<source>The walls close off {0} km2 of deep ground from the sea.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Tembok memisahkan {0} km2 lahan yang dalam dari laut.</translation>
</message>
<message>
<source>It is taken as a basin full of water, which a wave enters only over the walls.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Lahan itu dianggap cekungan penuh air, yang hanya dapat dimasuki gelombang lewat atas tembok.</translation>
</message>
<message>
<source>If it is a harbour, its entrance needs a finer --resolution.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Jika itu pelabuhan, mulutnya memerlukan --resolution yang lebih halus.</translation>
</message>
<message>
<source>If it is dry land, the DEM must show the dike.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Jika itu daratan kering, DEM harus memuat tanggulnya.</translation>
</message>
<message>
<source>The crests of some walls lie below the ground, so they hold back no water.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Puncak beberapa tembok berada di bawah permukaan tanah, sehingga tidak menahan air.</translation>
</message>
<message>
<source>A crest is an elevation in the DEM's datum, not a height above the ground.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Nilai puncak adalah elevasi menurut datum DEM, bukan tinggi di atas tanah.</translation>
</message>
<message>
<source>Check these features of the --walls: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Periksa fitur berikut dalam --walls: {0}.</translation>
</message>
<message>
<source>The DEM's own ground reaches the crests of some walls, and it stays when they fail.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Tanah pada DEM itu sendiri mencapai puncak beberapa tembok, dan tetap ada saat tembok runtuh.</translation>
</message>
<message>
<source>So the flood behind them may be too small.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Jadi, genangan di belakangnya mungkin terlalu kecil.</translation>
</message>
<message>
<source>Lower the DEM under these features of the --walls: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Turunkan DEM di bawah fitur berikut dalam --walls: {0}.</translation>
</message>
<message>
<source>Some walls stand up to {0} m above the ground and the sea, which is higher than any sea wall.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Beberapa tembok menjulang hingga {0} m di atas tanah dan laut, lebih tinggi daripada tembok laut mana pun.</translation>
</message>
<message>
<source>Check the unit and the datum of these features: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Periksa satuan dan datum fitur berikut: {0}.</translation>
</message>
<message>
<source>Some low parts of the walls are shorter than the cells of {0} m, so the model has the higher crest beside them.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Beberapa bagian tembok yang rendah lebih pendek daripada sel {0} m, sehingga model memakai puncak yang lebih tinggi di sebelahnya.</translation>
</message>
<message>
<source>Water would come over it sooner.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Pada kenyataannya, air akan melimpasinya lebih awal.</translation>
</message>
<message>
<source>Give a finer --resolution, or lengthen these features: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>Berikan --resolution yang lebih halus, atau perpanjang fitur berikut: {0}.</translation>
</message>
<message>
<source>About once in {0} years, the scenarios lift this coast by more than {1} m: by {2} m on average, and by up to {3} m.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Sekitar sekali dalam {0} tahun, skenario mengangkat pantai ini lebih dari {1} m: rata-rata {2} m, dan hingga {3} m.</translation>
</message>
<message>
<source>No earthquake is known to have lifted a coast so much.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Tidak ada gempa yang diketahui pernah mengangkat pantai sebesar itu.</translation>
</message>
<message>
<source>The maps of rare floods may therefore be too shallow and too narrow.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Karena itu, peta genangan yang jarang terjadi mungkin terlalu dangkal dan terlalu sempit.</translation>
</message>
<message>
<source>About once in {0} years, the scenarios lower this coast by more than {1} m: by {2} m on average, and by up to {3} m.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Sekitar sekali dalam {0} tahun, skenario menurunkan pantai ini lebih dari {1} m: rata-rata {2} m, dan hingga {3} m.</translation>
</message>
<message>
<source>No earthquake is known to have lowered a coast so much.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Tidak ada gempa yang diketahui pernah menurunkan pantai sebesar itu.</translation>
</message>
<message>
<source>The maps of rare floods may therefore be too deep and too wide.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Karena itu, peta genangan yang jarang terjadi mungkin terlalu dalam dan terlalu luas.</translation>
</message>
<message>
<source>Compare the column uplift_m with the geological record, and check the largest magnitudes and the fault's lower edge.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>Bandingkan kolom uplift_m dengan rekaman geologi, dan periksa magnitudo terbesar serta tepi bawah sesar.</translation>
</message>
<message>
<source>The water over a landslide is {0} of its length deep.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Kedalaman air di atas suatu longsoran adalah {0} kali panjang longsoran itu.</translation>
</message>
<message>
<source>Watts's amplitude holds from {0} to {1}, so it is no check of this wave.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Amplitudo Watts berlaku dari {0} sampai {1}, sehingga tidak dapat dipakai untuk memeriksa gelombang ini.</translation>
</message>
<message>
<source>A landslide lies on a slope of {0} degrees, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Suatu longsoran berada pada lereng {0} derajat, sedangkan modelnya hanya diuji dari {1} sampai {2}.</translation>
</message>
<message>
<source>A landslide's thickness is {0} of its length, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Tebal suatu longsoran adalah {0} kali panjangnya, sedangkan modelnya hanya diuji dari {1} sampai {2}.</translation>
</message>
<message>
<source>A landslide is {0} times as dense as water, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Massa jenis suatu longsoran adalah {0} kali massa jenis air, sedangkan modelnya hanya diuji dari {1} sampai {2}.</translation>
</message>
<message>
<source>A slump turns by {0} radians, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Suatu longsoran rotasi berputar {0} radian, sedangkan modelnya hanya diuji dari {1} sampai {2}.</translation>
</message>
<message>
<source>Try other sizes and motions, and compare.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Coba ukuran dan gerak lain, lalu bandingkan.</translation>
</message>
<message>
<source>Mw {0} on {1} km2 is implausible: it means {2} m of slip and a stress drop of {3} MPa.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Mw {0} pada {1} km2 tidak masuk akal: itu berarti slip {2} m dan penurunan tegangan {3} MPa.</translation>
</message>
<message>
<source>About Mw {0} suits that area.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Magnitudo yang sesuai untuk luas itu adalah sekitar Mw {0}.</translation>
</message>
<message>
<source>The whole fault ruptures, so check --magnitude and give only the planes that break.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Seluruh sesar runtuh, jadi periksa --magnitude dan berikan hanya bidang yang runtuh.</translation>
</message>
<message>
<source>The subfaults measure {0} m, more than the --{1} of {2} m, so they cannot show it.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Subsesar berukuran {0} m, melebihi --{1} sebesar {2} m, sehingga tidak dapat menggambarkannya.</translation>
</message>
<message>
<source>Give a smaller --subfault-size.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Berikan --subfault-size yang lebih kecil.</translation>
</message>
<message>
<source>These --modes hold only {0} of the variance, so slip is smoother and its peaks lower than --spread implies.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>--modes ini hanya mencakup {0} dari varians, sehingga slip lebih halus dan puncaknya lebih rendah daripada yang ditentukan --spread.</translation>
</message>
<message>
<source>The planes are far from one smooth surface, so the correlation is only approximate and the variance is {0} too high.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Bidang-bidang itu jauh dari satu permukaan yang mulus, sehingga korelasinya hanya pendekatan dan variansnya terlalu tinggi sebesar {0}.</translation>
</message>
<message>
<source>{0} of the {1} realizations were drawn again to keep their slip above 0 and within --max-slip, {2} m.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>{0} dari {1} realisasi diambil ulang agar slipnya tetap di atas 0 dan tidak melebihi --max-slip, {2} m.</translation>
</message>
<message>
<source>The most extreme ruptures are thus left out.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Dengan demikian, keruntuhan yang paling ekstrem tidak disertakan.</translation>
</message>
<message>
<source>Normal slip was negative on {0} of the area and was set to 0 there, which narrows its spread.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>Slip berdistribusi normal bernilai negatif pada {0} dari luas bidang dan dijadikan 0 di sana, sehingga sebarannya menyempit.</translation>
</message>
<message>
<source>The lognormal --distribution needs no such cut.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>--distribution lognormal tidak memerlukan pemotongan seperti itu.</translation>
</message>
<message>
<source>A source is a grid of vertical displacement only, so the horizontal motion of slopes is left out of its wave.</source>
<extracomment>engine/sources/source.py</extracomment>
<translation>Salah satu sumber berupa grid perpindahan vertikal saja, sehingga gerak horizontal lereng tidak disertakan dalam gelombangnya.</translation>
</message>
<message>
<source>Give the fault instead of {0}, unless that grid includes this motion.</source>
<extracomment>engine/sources/source.py</extracomment>
<translation>Berikan sesarnya sebagai ganti {0}, kecuali grid itu sudah mencakup gerak ini.</translation>
</message>
<message>
<source>{0} holds blocks of exactly 0 over {1} km2, where ground or sea floor should be.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>{0} memuat blok bernilai tepat 0 seluas {1} km2, di tempat yang seharusnya daratan atau dasar laut.</translation>
</message>
<message>
<source>A service that fails can leave such blocks.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Layanan yang gagal dapat meninggalkan blok seperti itu.</translation>
</message>
<message>
<source>They are made nodata, so any coarser DEM is used there.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Blok itu dijadikan nodata, sehingga di sana dipakai DEM yang lebih kasar, jika ada.</translation>
</message>
<message>
<source>Fetch the DEM again, if you can.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Ambil ulang DEM itu, jika bisa.</translation>
</message>
<message>
<source>{0} is perfectly flat at {1} m over about {2} km2.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>{0} datar sempurna pada {1} m seluas sekitar {2} km2.</translation>
</message>
<message>
<source>Its values may be cut off there, or show a water surface in place of the bed.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Nilainya mungkin terpotong di sana, atau menunjukkan permukaan air, bukan dasarnya.</translation>
</message>
<message>
<source>They are kept.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Nilai itu dipertahankan.</translation>
</message>
<message>
<source>Check them.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Periksalah nilai itu.</translation>
</message>
<message>
<source>The DEM gives the heights near the shore in whole metres, so gentle slopes are terraces.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>DEM memberikan ketinggian dekat pantai dalam meter bulat, sehingga lereng landai menjadi berteras.</translation>
</message>
<message>
<source>The edge of a flood tends to follow their steps.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Batas genangan cenderung mengikuti undakannya.</translation>
</message>
<message>
<source>They are kept in {0}.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Teras itu dipertahankan dalam {0}.</translation>
</message>
<message>
<source>Use a DEM with decimals, if there is one.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Gunakan DEM dengan nilai desimal, jika ada.</translation>
</message>
<message>
<source>{0} has voids of {1} km2 in all, in the sea or on low land, that are too wide to bridge.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>{0} memiliki bagian kosong seluas total {1} km2, di laut atau di dataran rendah, yang terlalu lebar untuk diinterpolasi.</translation>
</message>
<message>
<source>Only a coarser DEM can fill them.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>Hanya DEM yang lebih kasar yang dapat mengisinya.</translation>
</message>
<message>
<source>{0} states the datum {1}, but --datum {2} overrides it.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>{0} mencantumkan datum {1}, tetapi --datum {2} menggantikannya.</translation>
</message>
<message>
<source>{0} was on mean sea level, and --dem-offset moves it {1} m from there.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>{0} sudah mengacu pada muka laut rata-rata, dan --dem-offset menggesernya {1} m dari acuan itu.</translation>
</message>
<message>
<source>Give it an offset of 0, unless its stated datum is wrong.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Berikan offset 0, kecuali jika datum yang tercantum salah.</translation>
</message>
<message>
<source>Only your offset is applied.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Hanya offset Anda yang diterapkan.</translation>
</message>
<message>
<source>Its datums are not used.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Datumnya tidak dipakai.</translation>
</message>
<message>
<source>Its datums are used, but may be wrong by decimetres here.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Datumnya dipakai, tetapi di sini dapat keliru beberapa desimeter.</translation>
</message>
<message>
<source>The tide station {0} is {1} km from {2}.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Stasiun pasut {0} berjarak {1} km dari {2}.</translation>
</message>
<message>
<source>Give a nearer station, or --dem-offset.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Berikan stasiun yang lebih dekat, atau --dem-offset.</translation>
</message>
<message>
<source>The vertical datum of the DEM is not known, so its zero is taken as mean sea level.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Datum vertikal DEM tidak diketahui, sehingga titik nolnya dianggap muka laut rata-rata.</translation>
</message>
<message>
<source>{0} states none{1}.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>{0} tidak mencantumkannya{1}.</translation>
</message>
<message>
<source>The heights of the DEM refer to {0}, which is only near mean sea level.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Ketinggian DEM mengacu pada {0}, yang hanya mendekati muka laut rata-rata.</translation>
</message>
<message>
<source>The two can differ by a metre or more, and this is not corrected.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Keduanya dapat berbeda satu meter atau lebih, dan ini tidak dikoreksi.</translation>
</message>
<message>
<source>The heights of the DEM refer to {0}, and are not converted to mean sea level.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Ketinggian DEM mengacu pada {0}, dan tidak dikonversi ke muka laut rata-rata.</translation>
</message>
<message>
<source>All its ground may be too high or too low by a metre or more.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Seluruh permukaannya mungkin terlalu tinggi atau terlalu rendah satu meter atau lebih.</translation>
</message>
<message>
<source>A coarser DEM stays on {0}, so it does not fit the others.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>Ada DEM lebih kasar yang tetap mengacu pada {0}, sehingga tidak cocok dengan yang lain.</translation>
</message>
<message>
<source>Interpolated depths</source>
<extracomment>engine/terrain/preparation/maps.py</extracomment>
<translation>Kedalaman hasil interpolasi</translation>
</message>
<message>
<source>Along {0} of it, the next DEM has land.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Pada {0} dari tepi itu, DEM berikutnya berupa daratan.</translation>
</message>
<message>
<source>Along {0} of the edge of {1} in the sea, its depth and that of the next DEM differ by a factor of two or more.{2} Such a step reflects waves.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Pada {0} dari tepi {1} di laut, kedalamannya dan kedalaman DEM berikutnya berbeda dua kali lipat atau lebih.{2} Undakan seperti itu memantulkan gelombang.</translation>
</message>
<message>
<source>Look at the layer of seams.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Lihat layer sambungan.</translation>
</message>
<message>
<source>Add a DEM of the shelf, or one that reaches farther.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Tambahkan DEM paparan, atau DEM yang menjangkau lebih jauh.</translation>
</message>
<message>
<source>The heights of {0} are {1} times those of the DEM under it, so one of the two seems to be in feet.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Ketinggian {0} adalah {1} kali ketinggian DEM di bawahnya, sehingga salah satunya tampaknya bersatuan kaki.</translation>
</message>
<message>
<source>Give each its --dem-unit.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Berikan --dem-unit untuk masing-masing.</translation>
</message>
<message>
<source>Near sea level, {0} lies {1} m above the DEM under it, with a scatter of {2} m.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Di dekat muka laut, {0} berada {1} m di atas DEM di bawahnya, dengan sebaran {2} m.</translation>
</message>
<message>
<source>Near sea level, {0} lies {1} m below the DEM under it, with a scatter of {2} m.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Di dekat muka laut, {0} berada {1} m lebih rendah daripada DEM di bawahnya, dengan sebaran {2} m.</translation>
</message>
<message>
<source>Such a steady step suggests that their datums differ.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Selisih yang tetap seperti itu mengisyaratkan bahwa datumnya berbeda.</translation>
</message>
<message>
<source>It is not corrected, because it does not show which DEM is wrong.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Selisih itu tidak dikoreksi, karena tidak menunjukkan DEM mana yang salah.</translation>
</message>
<message>
<source>Check each --datum.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>Periksa setiap --datum.</translation>
</message>
<message>
<source>Bathymetry is missing: {0} has no sea floor, and no other DEM gives one there.</source>
<extracomment>engine/terrain/preparation/stack.py</extracomment>
<translation>Batimetri tidak ada: {0} tidak memuat dasar laut, dan tidak ada DEM lain yang memuatnya di sana.</translation>
</message>
<message>
<source>Add a DEM such as ETOPO or GEBCO as another --dem.</source>
<extracomment>engine/terrain/preparation/stack.py</extracomment>
<translation>Tambahkan DEM seperti ETOPO atau GEBCO sebagai --dem lain.</translation>
</message>
<message>
<source>If the values are depths, give --dem-positive down.</source>
<extracomment>engine/terrain/preparation/stack.py</extracomment>
<translation>Jika nilainya berupa kedalaman, berikan --dem-positive down.</translation>
</message>
<message>
<source>A tenth of the ground differs by over {0} m from that on which the floods were computed.</source>
<extracomment>engine/terrain/same_ground.py</extracomment>
<translation>Sepersepuluh permukaan tanah berselisih lebih dari {0} m dari permukaan tanah yang dipakai untuk menghitung genangan.</translation>
</message>
<message>
<source>Give the same DEM in place of {0}, or compute them again.</source>
<extracomment>engine/terrain/same_ground.py</extracomment>
<translation>Berikan DEM yang sama sebagai pengganti {0}, atau hitung ulang genangannya.</translation>
</message>
<message>
<source>{0} cells below zero run off the DEM without meeting the ocean, and are taken as land.</source>
<extracomment>engine/terrain/sea_map.py</extracomment>
<translation>{0} sel di bawah nol berlanjut ke luar DEM tanpa terhubung ke samudra, dan dianggap sebagai daratan.</translation>
</message>
<message>
<source>If they are sea, their eta is too low: add a wider DEM.</source>
<extracomment>engine/terrain/sea_map.py</extracomment>
<translation>Jika sel itu laut, eta di sana terlalu rendah: tambahkan DEM yang lebih luas.</translation>
</message>
<message>
<source>Sigma rests on {0} samples, {1} s apart, with {2} minutes missing or stuck; it may be low.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>Sigma didasarkan pada {0} sampel berselang {1} s, dengan data {2} menit hilang atau macet; nilainya mungkin terlalu rendah.</translation>
</message>
<message>
<source>The background level rests on {0} hours before the onset, not on a whole day.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>Muka air latar didasarkan pada {0} jam sebelum awal tsunami, bukan pada satu hari penuh.</translation>
</message>
<message>
<source>{0} has a gap of {1} minutes shortly before the onset, so the tsunami may have come earlier.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>{0} memiliki celah data selama {1} menit sesaat sebelum awal tsunami, sehingga tsunami mungkin tiba lebih awal.</translation>
</message>
<message>
<source>Before the onset the level already differs from the prediction by {0} m rms, so the onset may be false.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>Sebelum awal tsunami, muka air sudah berselisih {0} m rms dari prediksi, sehingga awal tsunami itu mungkin keliru.</translation>
</message>
<message>
<source>Check the constituents, --record-unit and --time-zone.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>Periksa komponen harmonik, --record-unit, dan --time-zone.</translation>
</message>
<message>
<source>{0} shows no tide before the onset, so the forecast has none either.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>{0} tidak menunjukkan pasut sebelum awal tsunami, sehingga prakiraan juga tidak memuat pasut.</translation>
</message>
<message>
<source>The tide is predicted from the {0} days before the onset.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>Pasut diprediksi dari data {0} hari sebelum awal tsunami.</translation>
</message>
<message>
<source>From under a month that can be decimetres out; --constituents is better.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>Dengan data kurang dari sebulan, prediksi dapat meleset beberapa desimeter; --constituents lebih baik.</translation>
</message>
<message>
<source>{0} is not about still water, so its datum and tide were removed.</source>
<extracomment>engine/tides/still_water.py</extracomment>
<translation>{0} tidak berfluktuasi di sekitar muka air tenang, sehingga datum dan pasutnya dihilangkan.</translation>
</message>
<message>
<source>The gaps in {0} leave {1} of its {2} days in which {3} can start, so they may not be typical.</source>
<extracomment>engine/tides/tide_methods.py</extracomment>
<translation>Celah data dalam {0} hanya menyisakan {1} dari {2} hari sebagai waktu mulai {3}, sehingga hari-hari itu mungkin tidak representatif.</translation>
</message>
<message>
<source>Run tide-analysis on it, and give the constituents as the tide.</source>
<extracomment>engine/tides/tide_methods.py</extracomment>
<translation>Jalankan tide-analysis pada rekaman itu, lalu berikan komponen harmoniknya sebagai pasut.</translation>
</message>
<message>
<source>{0} stays at one level ({1}) in {2} samples between {3} and {4}, as a gauge does that is dead, stuck, dry or past its range.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>{0} tetap pada satu muka air ({1}) dalam {2} sampel antara {3} dan {4}, seperti alat ukur yang mati, macet, kering, atau melampaui rentang ukurnya.</translation>
</message>
<message>
<source>Those samples are left out.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Sampel tersebut diabaikan.</translation>
</message>
<message>
<source>The level in {0} jumps, as no tide or surge does: {1}.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Muka air dalam {0} melonjak, tidak seperti pasut atau gelombang badai: {1}.</translation>
</message>
<message>
<source>The zero of {0} changes: {1}.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Titik nol {0} berubah: {1}.</translation>
</message>
<message>
<source>Those levels are shifted to the zero of the longest part.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Muka air tersebut digeser ke titik nol bagian rekaman yang terpanjang.</translation>
</message>
<message>
<source>Check the station's history.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Periksa riwayat stasiun itu.</translation>
</message>
<message>
<source>At {0}, {1} stands {2} m above the tide.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Pada {0}, {1} berada {2} m di atas muka pasut.</translation>
</message>
<message>
<source>That is kept as a storm surge.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Nilai itu dipertahankan sebagai gelombang badai.</translation>
</message>
<message>
<source>If it is a tsunami or a fault of the gauge, delete those rows.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Jika itu tsunami atau gangguan alat ukur, hapus baris tersebut.</translation>
</message>
<message>
<source>{0} lacks {1} hours at low water, as when a gauge dries.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>{0} kehilangan data {1} jam pada saat surut, seperti ketika alat ukur menjadi kering.</translation>
</message>
<message>
<source>{0} lacks {1} hours at the highest or lowest tides.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>{0} kehilangan data {1} jam pada saat pasang tertinggi atau surut terendah.</translation>
</message>
<message>
<source>The record's own constituents stand in for those hours.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>Jam-jam tersebut diisi dengan komponen harmonik rekaman itu sendiri.</translation>
</message>
<message>
<source>{0} cannot be extended: it is mostly not tide.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>{0} tidak dapat diperpanjang: sebagian besar isinya bukan pasut.</translation>
</message>
<message>
<source>{0} cannot be extended: its times have no dates.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>{0} tidak dapat diperpanjang: waktunya tidak disertai tanggal.</translation>
</message>
<message>
<source>The tide record holds {0} days, so it may miss the year's highest tides.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>Rekaman pasut mencakup {0} hari, sehingga mungkin tidak memuat pasang tertinggi dalam setahun.</translation>
</message>
<message>
<source>The tide record holds {0} days; it was extended to a year by its own constituents, which have no weather and may miss the seasons.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>Rekaman pasut mencakup {0} hari; rekaman itu diperpanjang menjadi setahun dengan komponen harmoniknya sendiri, yang tidak memuat pengaruh cuaca dan mungkin tidak menangkap variasi musiman.</translation>
</message>
<message>
<source>Give a longer one than {0} if you can.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>Jika bisa, berikan rekaman yang lebih panjang daripada {0}.</translation>
</message>
<message>
<source>{0} cases have no run-up and were left out, such as {1}.</source>
<extracomment>engine/tools/_coast/build_database.py</extracomment>
<translation>{0} kasus tidak memiliki run-up dan diabaikan, misalnya {1}.</translation>
</message>
<message>
<source>{0} was run at a sea level of {1} m.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>{0} disimulasikan pada muka laut {1} m.</translation>
</message>
<message>
<source>If the survey's heights are above the tide of the time, give that level as --survey-zero.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>Jika ketinggian survei diukur dari muka pasut saat kejadian, berikan muka air itu sebagai --survey-zero.</translation>
</message>
<message>
<source>Model against survey</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>Model dibandingkan survei</translation>
</message>
<message>
<source>At {0} of {1} pairs the model is not above the survey's zero.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>Pada {0} dari {1} pasangan, nilai model tidak berada di atas titik nol survei.</translation>
</message>
<message>
<source>They have no ratio and are left out, so the score flatters the model.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>Pasangan itu tidak memiliki rasio dan diabaikan, sehingga skor membuat model tampak lebih baik daripada sebenarnya.</translation>
</message>
<message>
<source>At {0} marks the model's run-up is a lower bound, so K may be too high.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>Pada {0} jejak air, run-up model merupakan batas bawah, sehingga K mungkin terlalu tinggi.</translation>
</message>
<message>
<source>{0} marks have no model value within --radius, and are not scored.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>{0} jejak air tidak memiliki nilai model dalam jarak --radius, dan tidak dinilai.</translation>
</message>
<message>
<source>K and kappa of only {0} pairs say little.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>K dan kappa dari hanya {0} pasangan kurang bermakna.</translation>
</message>
<message>
<source>The database cannot stand in for the flume on {0} of {1} transects; see fit_status.</source>
<extracomment>engine/tools/_coast/fit_profiles.py</extracomment>
<translation>Basis data tidak dapat menggantikan flume pada {0} dari {1} transek; lihat fit_status.</translation>
</message>
<message>
<source>The flood rests on {0} run-ups whose status is {1}.</source>
<extracomment>engine/tools/_coast/inundation.py</extracomment>
<translation>Genangan didasarkan pada {0} run-up yang berstatus {1}.</translation>
</message>
<message>
<source>The run-up's status is {0}.</source>
<extracomment>engine/tools/_coast/profile_runup.py</extracomment>
<translation>Status run-up adalah {0}.</translation>
</message>
<message>
<source>The column {0} of {1} is not used; {2} holds for every row.</source>
<extracomment>engine/tools/_coast/profile_runup.py</extracomment>
<translation>Kolom {0} pada {1} tidak dipakai; {2} berlaku untuk semua baris.</translation>
</message>
<message>
<source>The wave given as an option overrides the wave fields of {0}.</source>
<extracomment>engine/tools/_coast/runup.py</extracomment>
<translation>Gelombang yang diberikan sebagai opsi dipakai sebagai pengganti kolom gelombang pada {0}.</translation>
</message>
<message>
<source>Its run-up is {0} m by the method {1}, with the status {2}.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>Run-up-nya {0} m menurut metode {1}, dengan status {2}.</translation>
</message>
<message>
<source>The star is the case.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>Tanda bintang menunjukkan kasus ini.</translation>
</message>
<message>
<source>H is held at d2.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>H dibuat tetap pada d2.</translation>
</message>
<message>
<source>Hollow points are not ok.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>Titik berongga tidak berstatus ok.</translation>
</message>
<message>
<source>The curves are of the profile's fit, which misses its bed by {0} of the depth.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>Kurva ini berasal dari hasil pencocokan profil, yang meleset dari dasar profil sebesar {0} dari kedalaman.</translation>
</message>
<message>
<source>The curves are of the series' highest crest ({0}).</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>Kurva ini berasal dari puncak tertinggi deret waktu ({0}).</translation>
</message>
<message>
<source>A later crest is higher: {0} m at {1}.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>Ada puncak susulan yang lebih tinggi: {0} m pada {1}.</translation>
</message>
<message>
<source>The series or the window ends within the crest, so T is too short.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>Deret waktu atau jendela waktu berakhir sebelum puncak selesai, sehingga T terlalu pendek.</translation>
</message>
<message>
<source>The crest lasts {0} hours, so it may be the tide; see --detide.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>Puncak berlangsung {0} jam, sehingga mungkin merupakan pasut; lihat --detide.</translation>
</message>
<message>
<source>{0} starts near {1} m, and H is measured from zero.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>{0} dimulai di sekitar {1} m, sedangkan H diukur dari nol.</translation>
</message>
<message>
<source>If that is a tide or a datum, give --detide yes.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>Jika itu pasut atau datum, berikan --detide yes.</translation>
</message>
<message>
<source>The crest is steeper than a half sine, or follows a trough, so it can run up about {0} times as high as H and T do.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>Puncak ini lebih curam daripada setengah gelombang sinus, atau didahului lembah, sehingga run-up-nya dapat mencapai sekitar {0} kali run-up dari H dan T.</translation>
</message>
<message>
<source>Give the flume the series itself.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>Berikan deret waktu itu sendiri kepada flume.</translation>
</message>
<message>
<source>All the events together recur every {0} years, so a map for any shorter return period will be empty.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>Gabungan semua kejadian berulang setiap {0} tahun, sehingga peta untuk periode ulang yang lebih pendek akan kosong.</translation>
</message>
<message>
<source>{0} looks like a row of the template, whose numbers are invented.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>{0} tampak seperti baris dari templat, yang angkanya fiktif.</translation>
</message>
<message>
<source>One of the {count} events happens every {years} years on average.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>Rata-rata, salah satu dari {count} kejadian terjadi setiap {years} tahun.</translation>
</message>
<message>
<source>Realization</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>Realisasi</translation>
</message>
<message>
<source>Uplift (m)</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>Pengangkatan (m)</translation>
</message>
<message>
<source>Subsidence (m)</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>Penurunan (m)</translation>
</message>
<message>
<source>The catalog as it was read</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>Katalog sebagaimana terbaca</translation>
</message>
<message>
<source>{0} moves the ground most on land or outside the DEMs.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>Pergeseran tanah terbesar akibat {0} berada di darat atau di luar DEM.</translation>
</message>
<message>
<source>No scenario exceeds {0} {1} on land.</source>
<extracomment>engine/tools/_hazard/deaggregate.py</extracomment>
<translation>Tidak ada skenario yang melampaui {0} {1} di darat.</translation>
</message>
<message>
<source>{0} groups at {1} levels make over {2} bands.</source>
<extracomment>engine/tools/_hazard/deaggregate.py</extracomment>
<translation>{0} kelompok pada {1} level menghasilkan lebih dari {2} band.</translation>
</message>
<message>
<source>Gather the events in the catalog's column group, or give fewer levels.</source>
<extracomment>engine/tools/_hazard/deaggregate.py</extracomment>
<translation>Kelompokkan kejadian dengan kolom group dalam katalog, atau berikan lebih sedikit level.</translation>
</message>
<message>
<source>Some flooded cells lie outside the DEM, so their eta is nan.</source>
<extracomment>engine/tools/_hazard/export_tables.py</extracomment>
<translation>Sebagian sel yang tergenang berada di luar DEM, sehingga eta di sana bernilai nan.</translation>
</message>
<message>
<source>{number}-year flood</source>
<extracomment>engine/tools/_hazard/flood_maps.py</extracomment>
<translation>Genangan {number} tahunan</translation>
</message>
<message>
<source>No scenario floods any land above the highest tide.</source>
<extracomment>engine/tools/_hazard/flood_zones.py</extracomment>
<translation>Tidak ada skenario yang menggenangi daratan di atas pasang tertinggi.</translation>
</message>
<message>
<source>{0} flooded cells lie outside the DEM, so their eta is nodata.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>{0} sel yang tergenang berada di luar DEM, sehingga eta di sana bernilai nodata.</translation>
</message>
<message>
<source>This holds for the map of percentile {0}.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Ini berlaku untuk peta persentil {0}.</translation>
</message>
<message>
<source>This holds for the map of the branch {0}.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Ini berlaku untuk peta cabang {0}.</translation>
</message>
<message>
<source>Nothing floods with an annual probability of {0}.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Tidak ada yang tergenang dengan probabilitas tahunan {0}.</translation>
</message>
<message>
<source>Rarer events may flood a great deal.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Kejadian yang lebih jarang dapat menggenangi area luas.</translation>
</message>
<message>
<source>The map has no sampling error.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Galat sampling tidak tersedia untuk peta ini.</translation>
</message>
<message>
<source>Between two levels the eta of a thin flood can read lower than its own ground.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Di antara dua level, eta genangan yang dangkal dapat terbaca lebih rendah daripada permukaan tanahnya sendiri.</translation>
</message>
<message>
<source>Give --dem to keep it above.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>Berikan --dem agar eta tetap di atas permukaan tanah.</translation>
</message>
<message>
<source>Tsunami hazard</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Bahaya tsunami</translation>
</message>
<message>
<source>Ground below sea level at the edge of the map counts as land, but may be sea.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Tanah di bawah muka laut di tepi peta dihitung sebagai daratan, tetapi mungkin laut.</translation>
</message>
<message>
<source>The greatest depth and the flooded area may then be too large.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Kedalaman terbesar dan luas genangan bisa jadi terlalu besar.</translation>
</message>
<message>
<source>Add a wider DEM.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Tambahkan DEM yang lebih luas.</translation>
</message>
<message>
<source>The tidal zone is not known, so land that the tide alone covers counts as flooded.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Zona pasang surut tidak diketahui, jadi daratan yang tertutup pasut saja dihitung tergenang.</translation>
</message>
<message>
<source>So the sources' shares and the times cannot be shown.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Jadi kontribusi sumber dan waktu tidak dapat ditampilkan.</translation>
</message>
<message>
<source>So the sources' shares of the maps cannot be shown.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Jadi kontribusi sumber pada peta tidak dapat ditampilkan.</translation>
</message>
<message>
<source>{0} does not record its sources, tide or assumptions, so the page cannot show them.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>{0} tidak mencatat sumber, pasut, atau asumsinya, sehingga halaman ini tidak dapat menampilkannya.</translation>
</message>
<message>
<source>Give the main output of a new run of hazard-curves.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>Jalankan ulang hazard-curves dan berikan keluaran utamanya.</translation>
</message>
<message>
<source>Time of flooding, {years} years</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>Waktu mulai tergenang, {years} tahun</translation>
</message>
<message>
<source>No flood of the catalog is {0} m deep on land.</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>Tidak ada genangan dalam katalog yang mencapai kedalaman {0} m di darat.</translation>
</message>
<message>
<source>The catalog cannot support a return period of {0} years: its rarest scenario comes once in {1}.</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>Katalog tidak memadai untuk periode ulang {0} tahun: skenarionya yang paling jarang terjadi sekali dalam {1} tahun.</translation>
</message>
<message>
<source>A rarer flood may come sooner than the map shows.</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>Genangan yang lebih jarang mungkin datang lebih cepat daripada yang ditunjukkan peta.</translation>
</message>
<message>
<source>{0} floods of the catalog were given as finished rasters, so they are not changed by {1}.</source>
<extracomment>engine/tools/_hazard/scenarios.py</extracomment>
<translation>{0} genangan dalam katalog diberikan sebagai raster jadi, sehingga tidak diubah oleh {1}.</translation>
</message>
<message>
<source>{0} floods of the catalog were given as finished rasters, so the walls of this run do not act on them.</source>
<extracomment>engine/tools/_hazard/scenarios.py</extracomment>
<translation>{0} genangan dalam katalog diberikan sebagai raster jadi, sehingga tembok dalam simulasi ini tidak memengaruhinya.</translation>
</message>
<message>
<source>{0} acts only in a 2D run from a source, so it does not change the rows that give a wave.</source>
<extracomment>engine/tools/_hazard/scenarios.py</extracomment>
<translation>{0} hanya berpengaruh pada simulasi 2D dari suatu sumber, sehingga tidak mengubah baris yang memberikan gelombang.</translation>
</message>
<message>
<source>{range} % of the value lost</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>{range} % nilai hilang</translation>
</message>
<message>
<source>The maps are for different return periods: {0} and {1} years.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>Peta-peta ini dibuat untuk periode ulang yang berbeda: {0} dan {1} tahun.</translation>
</message>
<message>
<source>The loss on the {0}-year map is not the {1}-year loss.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>Kerugian pada peta {0} tahunan bukanlah kerugian {1} tahunan.</translation>
</message>
<message>
<source>The map joins the floods of many tsunamis, which do not come together.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>Peta itu menggabungkan genangan dari banyak tsunami, yang tidak datang bersamaan.</translation>
</message>
<message>
<source>The tool loss gives the loss for each return period.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>Alat loss menghitung kerugian untuk tiap periode ulang.</translation>
</message>
<message>
<source>The energy is negative at {0} m inland, where the ground is {1} m above the energy line.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>Energi bernilai negatif pada jarak {0} m ke darat, tempat permukaan tanah berada {1} m di atas garis energi.</translation>
</message>
<message>
<source>Seaward of there, depths and speeds are lower bounds.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>Dari sana ke arah laut, kedalaman dan kecepatan merupakan batas bawah.</translation>
</message>
<message>
<source>Check the inundation limit, or choose a line along which the water can reach it.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>Periksa batas genangan, atau pilih garis yang memungkinkan air mencapai batas itu.</translation>
</message>
<message>
<source>{0} of {1} transects have a status such as {2}.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>{0} dari {1} transek memiliki status seperti {2}.</translation>
</message>
<message>
<source>{0} of {1} lies where the flow depth is not known: outside the map, on its gaps, at sea or in the tidal zone.</source>
<extracomment>engine/tools/_impact/exposure.py</extracomment>
<translation>{0} dari {1} berada di tempat yang kedalaman alirannya tidak diketahui: di luar peta, pada celah datanya, di laut, atau di zona pasang surut.</translation>
</message>
<message>
<source>That part is not counted as dry or as flooded.</source>
<extracomment>engine/tools/_impact/exposure.py</extracomment>
<translation>Bagian itu tidak dihitung kering maupun tergenang.</translation>
</message>
<message>
<source>Tsunami loss</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Kerugian akibat tsunami</translation>
</message>
<message>
<source>Suppasri et al.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Suppasri dkk.</translation>
</message>
<message>
<source>{0} is named like a hazard map, but is taken as one tsunami.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Nama {0} mengesankan peta bahaya, tetapi isinya dianggap satu tsunami.</translation>
</message>
<message>
<source>Maps added as tsunamis give too high a loss.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Peta yang dijumlahkan sebagai tsunami menghasilkan kerugian yang terlalu tinggi.</translation>
</message>
<message>
<source>If the rows are maps, give --from-maps.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Jika barisnya adalah peta, berikan --from-maps.</translation>
</message>
<message>
<source>{0} buildings are wet in every flood, and cause {1} of the annual loss.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>{0} bangunan terendam pada setiap genangan, dan menyumbang {1} dari kerugian tahunan.</translation>
</message>
<message>
<source>They may lie at sea or in the tidal zone.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Bangunan itu mungkin terletak di laut atau di zona pasang surut.</translation>
</message>
<message>
<source>Give --dem, so that such buildings are found.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Berikan --dem agar bangunan seperti itu dapat dikenali.</translation>
</message>
<message>
<source>The rarest scenario comes once in {0} years.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Skenario yang paling langka terjadi sekali dalam {0} tahun.</translation>
</message>
<message>
<source>For longer return periods the loss is that of the worst scenario, and the real loss may be higher.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Untuk periode ulang yang lebih panjang, dipakai kerugian dari skenario terburuk, dan kerugian sebenarnya bisa lebih tinggi.</translation>
</message>
<message>
<source>{range} % of the value a year</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>{range} % dari nilai per tahun</translation>
</message>
<message>
<source>No loss</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Tidak ada kerugian</translation>
</message>
<message>
<source>Nobody is caught with this delay and speed, so no site was chosen.</source>
<extracomment>engine/tools/_impact/site_refuges.py</extracomment>
<translation>Tidak ada orang yang terkejar air dengan waktu tunda dan kecepatan ini, sehingga tidak ada lokasi yang dipilih.</translation>
</message>
<message>
<source>Nobody who is caught can reach a candidate in time, so no site was chosen.</source>
<extracomment>engine/tools/_impact/site_refuges.py</extracomment>
<translation>Tidak seorang pun yang terkejar air dapat mencapai calon lokasi tepat waktu, sehingga tidak ada lokasi yang dipilih.</translation>
</message>
<message>
<source>{0} hectares of the flooded land have no route to safety.</source>
<extracomment>engine/tools/_impact/walk_time.py</extracomment>
<translation>{0} hektare daratan tergenang tidak memiliki jalur ke tempat aman.</translation>
</message>
<message>
<source>If a bridge or a path leads there, add it to --roads.</source>
<extracomment>engine/tools/_impact/walk_time.py</extracomment>
<translation>Jika ada jembatan atau jalan setapak ke sana, tambahkan ke --roads.</translation>
</message>
<message>
<source>The DEM has cells of {0} m under a landslide of {1} m, so its slope is probably too gentle, and its wave too low.</source>
<extracomment>engine/tools/_sources/landslide.py</extracomment>
<translation>DEM memiliki sel {0} m di bawah longsoran sepanjang {1} m, sehingga lerengnya kemungkinan terlalu landai, dan gelombangnya terlalu rendah.</translation>
</message>
<message>
<source>Add a finer DEM of the slope.</source>
<extracomment>engine/tools/_sources/landslide.py</extracomment>
<translation>Tambahkan DEM yang lebih halus untuk lereng itu.</translation>
</message>
<message>
<source>Without --return-period, the column return_period of {0} is empty.</source>
<extracomment>engine/tools/_sources/random_slip.py</extracomment>
<translation>Tanpa --return-period, kolom return_period pada {0} kosong.</translation>
</message>
<message>
<source>Fill it in on every row before you use the catalog.</source>
<extracomment>engine/tools/_sources/random_slip.py</extracomment>
<translation>Isi kolom itu pada setiap baris sebelum Anda memakai katalog.</translation>
</message>
<message>
<source>{event}, realization 1</source>
<extracomment>engine/tools/_sources/random_slip.py</extracomment>
<translation>{event}, realisasi 1</translation>
</message>
<message>
<source>The transects could not be checked in 2D.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>Transek tidak dapat diperiksa dalam 2D.</translation>
</message>
<message>
<source>{0} was also run in 2D, on cells of {1} m.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>{0} juga disimulasikan dalam 2D, dengan sel berukuran {1} m.</translation>
</message>
<message>
<source>Neither method floods any land.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>Kedua metode tidak menghasilkan genangan di darat.</translation>
</message>
<message>
<source>The area flooded by both methods is {0} of that flooded by either.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>Luas yang tergenang menurut kedua metode adalah {0} dari luas yang tergenang menurut setidaknya satu metode.</translation>
</message>
<message>
<source>At the shore the transects are {0} times as high as 2D ({1} to {2} along most of the coast).</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>Di garis pantai, ketinggian menurut transek adalah {0} kali ketinggian 2D ({1} sampai {2} di sebagian besar pantai).</translation>
</message>
<message>
<source>Near ({0}, {1}) they are {2} times.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>Di dekat ({0}, {1}), ketinggiannya {2} kali.</translation>
</message>
<message>
<source>See {0}, and run the study with method = "2d".</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>Lihat {0}, dan jalankan kajian dengan method = "2d".</translation>
</message>
<message>
<source>The demo's island and town are invented.</source>
<extracomment>engine/tools/_study/_demo_island.py</extracomment>
<translation>Pulau dan kota dalam demo ini fiktif.</translation>
</message>
<message>
<source>They describe no real place.</source>
<extracomment>engine/tools/_study/_demo_island.py</extracomment>
<translation>Keduanya tidak menggambarkan tempat nyata mana pun.</translation>
</message>
<message>
<source>The ocean around it is {0}.</source>
<extracomment>engine/tools/_study/_demo_island.py</extracomment>
<translation>Samudra di sekitarnya berasal dari {0}.</translation>
</message>
<message>
<source>The study's table [{0}] could not be completed.</source>
<extracomment>engine/tools/_study/_impact.py</extracomment>
<translation>Tabel [{0}] dalam kajian tidak dapat diselesaikan.</translation>
</message>
<message>
<source>Are --lon and --lat swapped?</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>Apakah --lon dan --lat tertukar?</translation>
</message>
<message>
<source>The nearest shore in the elevation data is {0} km from the study's place, at longitude {1}, latitude {2}.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>Garis pantai terdekat dalam data elevasi berjarak {0} km dari tempat studi, pada bujur {1}, lintang {2}.</translation>
</message>
<message>
<source>If that place is on the coast, the data are wrong there, and the maps say nothing of its flooding.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>Jika tempat itu berada di pantai, data di sana salah, dan peta tidak menunjukkan apa pun tentang genangannya.</translation>
</message>
<message>
<source>Look at the DEMs in QGIS.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>Lihat DEM di QGIS.</translation>
</message>
<message>
<source>No DEM that is fine enough covers {0} of the area, so that part is left out.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>Sebanyak {0} wilayah tidak tercakup DEM yang cukup halus, sehingga bagian itu tidak disertakan.</translation>
</message>
<message>
<source>Add a DEM that covers it.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>Tambahkan DEM yang mencakupnya.</translation>
</message>
<message>
<source>{0} had been edited, so it is kept as {1}.</source>
<extracomment>engine/tools/_study/_new/keeping.py</extracomment>
<translation>{0} pernah disunting, sehingga disimpan sebagai {1}.</translation>
</message>
<message>
<source>That copy names the same files, so it now has the new study's area and DEMs.</source>
<extracomment>engine/tools/_study/_new/keeping.py</extracomment>
<translation>Salinan itu menyebut berkas yang sama, sehingga kini memakai area dan DEM dari studi baru.</translation>
</message>
<message>
<source>That does not mean that it is safe: local faults, landslides and volcanoes are not included.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>Itu tidak berarti tempat ini aman: sesar lokal, longsoran, dan gunung api tidak termasuk.</translation>
</message>
<message>
<source>Put the lon and lat of deep water that faces your coast in [source_zones].</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>Isikan lon dan lat laut dalam yang menghadap pantai Anda di [source_zones].</translation>
</message>
<message>
<source>The offshore point is at longitude {0}, latitude {1}.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>Titik lepas pantai berada pada bujur {0}, lintang {1}.</translation>
</message>
<message>
<source>Another sea lies nearly as close, and its hazard can be very different.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>Ada laut lain yang hampir sama dekatnya, dan bahayanya bisa sangat berbeda.</translation>
</message>
<message>
<source>The nearest open sea is {0} km away.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>Laut lepas terdekat berjarak {0} km.</translation>
</message>
<message>
<source>The hazard so far away may say little about this coast.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>Bahaya di tempat sejauh itu mungkin kurang mewakili pantai ini.</translation>
</message>
<message>
<source>The shelters are not used, because routes to them need both roads and people.</source>
<extracomment>engine/tools/_study/_new/town.py</extracomment>
<translation>Tempat evakuasi tidak dipakai, karena jalur ke sana memerlukan data jalan dan penduduk.</translation>
</message>
<message>
<source>The sources' shares are not mapped.</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Kontribusi sumber tidak dipetakan.</translation>
</message>
<message>
<source>Dominant source</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Sumber dominan</translation>
</message>
<message>
<source>Dominant magnitude</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Magnitudo dominan</translation>
</message>
<message>
<source>{number}-year speed</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Kecepatan {number} tahunan</translation>
</message>
<message>
<source>{number}-year momentum flux</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Fluks momentum {number} tahunan</translation>
</message>
<message>
<source>Probability of over {number} m</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Probabilitas di atas {number} m</translation>
</message>
<message>
<source>Edges of floods over {number} m</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Batas genangan di atas {number} m</translation>
</message>
<message>
<source>Edges of the floods</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Batas genangan</translation>
</message>
<message>
<source>Sampling error of the {number}-year flood</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>Galat sampling genangan {number} tahunan</translation>
</message>
<message>
<source>Without a tide, floods are computed at mean sea level.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Tanpa pasut, genangan dihitung pada muka laut rata-rata.</translation>
</message>
<message>
<source>Download about {0} MB under these licences?</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Unduh sekitar {0} MB sesuai lisensi ini?</translation>
</message>
<message>
<source>Nothing was written.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Tidak ada yang ditulis.</translation>
</message>
<message>
<source>Run it again later: it goes on from what has arrived.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Jalankan lagi nanti: proses dilanjutkan dari data yang sudah diterima.</translation>
</message>
<message>
<source>To go on without what failed, give --what these kinds: {0}.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Untuk melanjutkan tanpa data yang gagal, isi --what dengan jenis berikut: {0}.</translation>
</message>
<message>
<source>The download of {0} failed.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Pengunduhan {0} gagal.</translation>
</message>
<message>
<source>The rest was written.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Sisanya sudah ditulis.</translation>
</message>
<message>
<source>To add it later, run again with --what set to {0}.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Untuk menambahkannya nanti, jalankan lagi dengan --what diisi {0}.</translation>
</message>
<message>
<source>Give the study a local record of sea level, or tide stages.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>Berikan rekaman muka laut setempat atau level pasut untuk kajian.</translation>
</message>
<message>
<source>Tsunami hazard at {place}</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>Bahaya tsunami di {place}</translation>
</message>
<message>
<source>A sample of {0} scenarios may hold none of the rare, great earthquakes, so the floods can be far too small.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>Sampel {0} skenario mungkin tidak memuat satu pun gempa besar yang langka, sehingga genangan bisa jauh terlalu kecil.</translation>
</message>
<message>
<source>Use it only to try the toolbox.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>Gunakan hanya untuk mencoba toolbox.</translation>
</message>
<message>
<source>The study has no tide, so its floods are computed at mean sea level.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>Kajian tidak memiliki pasut, sehingga genangannya dihitung pada muka laut rata-rata.</translation>
</message>
<message>
<source>A tsunami at high tide floods more.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>Tsunami saat pasang tinggi menggenangi lebih luas.</translation>
</message>
<message>
<source>The finest DEM, {0}, lies outside the area.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>DEM terhalus, {0}, berada di luar wilayah.</translation>
</message>
<message>
<source>There {0} is used, a DEM with {1} m cells.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>Di sana dipakai {0}, yaitu DEM dengan sel {1} m.</translation>
</message>
<message>
<source>There {0} is used, a surface model with {1} m cells.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>Di sana dipakai {0}, yaitu model permukaan dengan sel {1} m.</translation>
</message>
<message>
<source>{0} of the area lies beyond the finest DEM.{1} Add a fine DEM of that part, or draw a smaller area.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>Sebanyak {0} wilayah berada di luar DEM terhalus.{1} Tambahkan DEM halus untuk bagian itu, atau gambar wilayah yang lebih kecil.</translation>
</message>
<message>
<source>Earthquakes</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>Gempa</translation>
</message>
<message>
<source>Transects beside 2D</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>Transek dibandingkan dengan 2D</translation>
</message>
<message>
<source>{name} (screening)</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>{name} (kajian awal)</translation>
</message>
<message>
<source>DEMO: this coast is invented.</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>DEMO: pantai ini fiktif.</translation>
</message>
<message>
<source>{0} gives several events the seed {1}, so their patterns of slip are alike, and not independent.</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>{0} memberikan seed {1} kepada beberapa kejadian, sehingga pola slipnya serupa dan tidak saling bebas.</translation>
</message>
<message>
<source>Give each its own seed, or none.</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>Berikan seed tersendiri untuk setiap kejadian, atau jangan berikan seed.</translation>
</message>
<message>
<source>A = a0 - a1 log10(p), where p is the probability that a given peak tops A sigma, in a forecast with N peaks.</source>
<extracomment>engine/tools/_tides/envelope_calibration.py</extracomment>
<translation>A = a0 - a1 log10(p), dengan p adalah probabilitas suatu puncak melampaui A sigma, dalam prakiraan dengan N puncak.</translation>
</message>
<message>
<source>Published values are in brackets.</source>
<extracomment>engine/tools/_tides/envelope_calibration.py</extracomment>
<translation>Nilai yang dipublikasikan ditulis dalam tanda kurung.</translation>
</message>
<message>
<source>For the highest frequency band: eta_e is the mean height, in sigmas, of the peaks that top A sigma.</source>
<extracomment>engine/tools/_tides/envelope_calibration.py</extracomment>
<translation>Untuk pita frekuensi tertinggi: eta_e adalah tinggi rata-rata, dalam satuan sigma, dari puncak yang melampaui A sigma.</translation>
</message>
<message>
<source>The predictions in {0} end at {1}, and so does the forecast; give --constituents.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Prediksi dalam {0} berakhir pada {1}, begitu pula prakiraannya; berikan --constituents.</translation>
</message>
<message>
<source>{0} runs on to {1}, past this forecast, which is for its first onset.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>{0} berlanjut sampai {1}, melewati prakiraan ini, yang dibuat untuk awal tsunami pertama dalam rekaman itu.</translation>
</message>
<message>
<source>For a later tsunami, cut the record to start a day before that.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Untuk tsunami berikutnya, potong rekaman agar dimulai sehari sebelum tsunami itu.</translation>
</message>
<message>
<source>The forecast holds near this gauge, for a distant tsunami in the Pacific. It says nothing of the first four hours, of currents, or of a local tsunami's edge waves. It is statistical: single waves can top it, by up to 0.5 m in published cases. It is no all-clear by itself.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Prakiraan ini berlaku di dekat stasiun ini, untuk tsunami jauh di Pasifik. Prakiraan ini tidak mencakup empat jam pertama, arus, atau gelombang tepi tsunami lokal. Sifatnya statistik: gelombang tunggal dapat melampauinya, hingga 0.5 m dalam kasus yang dipublikasikan. Prakiraan ini saja tidak cukup untuk menyatakan keadaan aman.</translation>
</message>
<message>
<source>Within the {0} days for which the tide is known, the level does not stay under {1} m for a whole tidal day.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Dalam {0} hari yang pasutnya diketahui, muka air tidak pernah bertahan di bawah {1} m selama satu hari pasut penuh.</translation>
</message>
<message>
<source>The record already tops the forecast, by {0} m at {1}.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Rekaman sudah melampaui prakiraan, sebesar {0} m pada {1}.</translation>
</message>
<message>
<source>Unless that is a fault of the gauge, the forecast is too low: raise --sigma-hours.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Kecuali jika itu gangguan alat ukur, prakiraan ini terlalu rendah: naikkan --sigma-hours.</translation>
</message>
<message>
<source>The record reaches {0} m as late as {1}, after the forecast has it clear.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Rekaman masih mencapai {0} m pada {1}, setelah keadaan dinyatakan aman menurut prakiraan.</translation>
</message>
<message>
<source>Do not rely on clear_after.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>Jangan mengandalkan clear_after.</translation>
</message>
<message>
<source>The tide explains only {0} of the variance of {1}; check its times.</source>
<extracomment>engine/tools/_tides/tide_analysis.py</extracomment>
<translation>Pasut hanya menjelaskan {0} dari varians {1}; periksa waktunya.</translation>
</message>
<message>
<source>The result is by dt, which uses no series, pattern or amplitude; see --method.</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>Hasil ini dihitung dengan dt, yang tidak memakai deret waktu, pola, atau amplitudo; lihat --method.</translation>
</message>
<message>
<source>Mean (m)</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>Rata-rata (m)</translation>
</message>
<message>
<source>Standard deviation (m)</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>Simpangan baku (m)</translation>
</message>
<message>
<source>The effective stage is the steady tide on which the tsunami would reach as high as it does on the real one. The longer its high waves keep coming, the higher that is.</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>Level pasut efektif adalah muka pasut tetap yang membuat tsunami mencapai ketinggian yang sama seperti pada pasut sebenarnya. Makin lama gelombang tingginya terus datang, makin tinggi level itu.</translation>
</message>
<message>
<source>Tidal uncertainty</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>Ketidakpastian pasut</translation>
</message>
<message>
<source>The effective stage</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>Level pasut efektif</translation>
</message>
<message>
<source>The thrust dips under the deep ocean, and away from the land.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>Sesar naik ini miring ke bawah samudra dalam, menjauhi daratan.</translation>
</message>
<message>
<source>It dips to the right of the trench line, so check the line's direction.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>Sesar miring ke sebelah kanan garis palung, jadi periksa arah garis itu.</translation>
</message>
<message>
<source>Give a smoother or shorter line as --trench.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>Berikan garis yang lebih halus atau lebih pendek sebagai --trench.</translation>
</message>
<message>
<source>About {0} of the shallow part of {1} lies beyond the mesh.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>Sekitar {0} dari bagian dangkal {1} berada di luar mesh.</translation>
</message>
<message>
<source>Give the whole line as --trench.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>Berikan seluruh garis sebagai --trench.</translation>
</message>
<message>
<source>The slab reaches --max-depth along only {0} of the trench; the rest is left out.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>Slab mencapai --max-depth hanya di sepanjang {0} dari palung; sisanya diabaikan.</translation>
</message>
<message>
<source>The point is not assessed: no open sea within {0} km is {1} m deep.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Titik ini tidak dikaji: tidak ada laut terbuka dalam jarak {0} km yang sedalam {1} m.</translation>
</message>
<message>
<source>The point was moved {0} km, to open water {1} m deep at longitude {2}, latitude {3}.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Titik dipindahkan sejauh {0} km, ke perairan terbuka sedalam {1} m pada bujur {2}, lintang {3}.</translation>
</message>
<message>
<source>Another sea lies nearly as close, at longitude {0}, latitude {1}, and its hazard can be very different.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Ada laut lain yang hampir sama dekatnya, pada bujur {0}, lintang {1}, dan bahayanya bisa sangat berbeda.</translation>
</message>
<message>
<source>Give the longitude and latitude of deep water that faces your coast.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Berikan bujur dan lintang perairan dalam yang berhadapan dengan pantai Anda.</translation>
</message>
<message>
<source>Give a smaller --min-depth.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Berikan --min-depth yang lebih kecil.</translation>
</message>
<message>
<source>Check in point.gpkg that it faces your coast.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Periksa dalam point.gpkg bahwa titik itu berhadapan dengan pantai Anda.</translation>
</message>
<message>
<source>The point is not assessed: no source zone sends a wave of {0} cm to it.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Titik ini tidak dikaji: tidak ada zona sumber yang mengirim gelombang setinggi {0} cm ke titik ini.</translation>
</message>
<message>
<source>Offshore tsunami hazard</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Bahaya tsunami lepas pantai</translation>
</message>
<message>
<source>That does not mean that it is safe.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Itu tidak berarti tempat tersebut aman.</translation>
</message>
<message>
<source>Local faults, landslides and volcanoes are not included.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>Sesar lokal, longsoran, dan gunung api tidak diperhitungkan.</translation>
</message>
<message>
<source>Expect a standard error of about {0}% in the {1}-year flood heights.</source>
<extracomment>engine/tools/_zones/sample_scenarios.py</extracomment>
<translation>Galat baku tinggi genangan {1} tahunan diperkirakan sekitar {0}%.</translation>
</message>
<message>
<source>Earthquake rates: {zone}</source>
<extracomment>engine/tools/_zones/zone_rates.py</extracomment>
<translation>Laju gempa: {zone}</translation>
</message>
<message>
<source>The profiles of transects of {0} do not match {1}: {2} on land and {3} at sea.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Profil transek pada {0} tidak cocok dengan {1}: {2} di darat dan {3} di laut.</translation>
</message>
<message>
<source>Unless they are swath means, they were moved, or cast with another DEM, unit or offset: cast them again.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Kecuali jika profil itu berupa rata-rata jalur, transeknya telah dipindahkan, atau dibuat dengan DEM, satuan, atau offset lain: buat ulang transek tersebut.</translation>
</message>
<message>
<source>{0} of {1} transects are flagged {2}, as near ({3}, {4}).</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>{0} dari {1} transek ditandai {2}, misalnya di dekat ({3}, {4}).</translation>
</message>
<message>
<source>They get no run-up.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Run-up tidak dihitung untuk transek itu.</translation>
</message>
<message>
<source>{0} of {1} transects, as near ({2}, {3}), lie in a narrow bay or behind other land.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>{0} dari {1} transek, misalnya di dekat ({2}, {3}), berada di teluk sempit atau di balik daratan lain.</translation>
</message>
<message>
<source>A transect is a line across the coast, and omits shelter and resonance.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Transek adalah garis yang memotong pantai, dan mengabaikan efek perlindungan serta resonansi.</translation>
</message>
<message>
<source>The flood there can be twice or half as high as computed.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Tinggi genangan di sana bisa dua kali atau setengah dari hasil hitungan.</translation>
</message>
<message>
<source>In the layer of transects, the column 'caution' marks them.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Pada layer transek, kolom 'caution' menandai transek tersebut.</translation>
</message>
<message>
<source>Map those places in 2D.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>Petakan tempat-tempat itu dalam 2D.</translation>
</message>
<message>
<source>{0} profiles were drawn straight across a narrow void or sea of unknown depth.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>{0} profil ditarik lurus melintasi celah data yang sempit atau laut yang kedalamannya tidak diketahui.</translation>
</message>
<message>
<source>The database and the formulas take a series as its highest crest alone.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>Basis data dan rumus hanya memakai puncak tertinggi dari suatu deret waktu.</translation>
</message>
<message>
<source>A trough before it, or a train of waves, can run up higher.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>Lembah yang mendahuluinya, atau rangkaian gelombang, dapat menghasilkan run-up yang lebih tinggi.</translation>
</message>
<message>
<source>The flume takes the whole series.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>Flume memakai seluruh deret waktu.</translation>
</message>
<message>
<source>Real profiles, and any profile at another sea level, are replaced by five-parameter fits.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>Profil nyata, dan profil apa pun pada muka laut lain, diganti dengan hasil pencocokan lima parameter.</translation>
</message>
<message>
<source>That can move a run-up by tens of percent.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>Hal itu dapat mengubah run-up hingga puluhan persen.</translation>
</message>
<message>
<source>It does so even where the status is ok, and error_m does not include it.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>Perubahan itu terjadi meskipun statusnya ok, dan tidak tercakup dalam error_m.</translation>
</message>
<message>
<source>{0} of the map's shoreline, islets included, is over {1} m from any transect with a run-up.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>{0} dari garis pantai pada peta, termasuk pulau kecil, berjarak lebih dari {1} m dari semua transek yang memiliki run-up.</translation>
</message>
<message>
<source>The land behind it is not modelled, rather than dry.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Daratan di belakangnya tidak dimodelkan, bukan berarti kering.</translation>
</message>
<message>
<source>It is nodata.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Nilainya nodata.</translation>
</message>
<message>
<source>Add transects there, or see --max-gap.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Tambahkan transek di sana, atau lihat --max-gap.</translation>
</message>
<message>
<source>A flood reaches the edge of the map.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Genangan mencapai tepi peta.</translation>
</message>
<message>
<source>If that is inland, give an --area that holds it.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Jika tepi itu berada di darat, berikan --area yang mencakup genangan tersebut.</translation>
</message>
<message>
<source>The map's cells of {0} m are coarser than the DEM's {1} m.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Sel peta yang berukuran {0} m lebih kasar daripada sel DEM yang berukuran {1} m.</translation>
</message>
<message>
<source>Dikes, and gaps in them, that are narrower than a cell are lost, and with them whole floods.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>Tanggul dan celahnya yang lebih sempit daripada satu sel akan hilang, dan seluruh genangan yang terkait dapat ikut hilang.</translation>
</message>
<message>
<source>The hybrid's bed and land are a smooth wall: Manning's n acts only seaward of its cut.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>Dasar dan daratan pada model hibrida berupa dinding licin: koefisien Manning n hanya berlaku di sisi laut dari titik potongnya.</translation>
</message>
<message>
<source>On gentle or rough land it therefore floods farther than the flume.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>Karena itu, pada daratan yang landai atau kasar, genangannya lebih jauh daripada genangan flume.</translation>
</message>
<message>
<source>The hybrid takes some {0} minutes a case, so {1} will take about {2} hours on this machine, and up to ten times that on a gentle shelf.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>Model hibrida memerlukan sekitar {0} menit per kasus, sehingga {1} kasus akan memerlukan sekitar {2} jam di komputer ini, dan hingga sepuluh kali lipatnya pada paparan yang landai.</translation>
</message>
<message>
<source>It is meant for the few that matter most.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>Model ini ditujukan untuk beberapa kasus yang paling penting.</translation>
</message>
<message>
<source>{0} was computed by another version of the flume; consider rebuilding it.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>{0} dihitung dengan flume versi lain; pertimbangkan untuk membuatnya ulang.</translation>
</message>
<message>
<source>{0} is from the hybrid, whose land is smooth whatever --manning.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>{0} berasal dari model hibrida, yang daratannya licin berapa pun nilai --manning.</translation>
</message>
<message>
<source>{0} of {1} {2} have a status such as {3}.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>{0} dari {1} {2} memiliki status seperti {3}.</translation>
</message>
<message>
<source>Some transects start in water under 1/{0} of the depth at which the wave is given.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Sebagian transek dimulai di perairan yang kedalamannya kurang dari 1/{0} kedalaman tempat gelombang ditetapkan.</translation>
</message>
<message>
<source>Green's law ignores what the slope between reflects, so their run-up errs high.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Hukum Green mengabaikan pantulan dari lereng di antaranya, sehingga run-up transek itu cenderung terlalu tinggi.</translation>
</message>
<message>
<source>Add a DEM that reaches deep water.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Tambahkan DEM yang mencapai perairan dalam.</translation>
</message>
<message>
<source>The toes lie between {0} and {1} m deep, and the wave is taken to be as high at each.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Kaki profil berada pada kedalaman antara {0} dan {1} m, dan gelombang dianggap sama tinggi di setiap kaki profil.</translation>
</message>
<message>
<source>Give the depth at which it is known (--wave-depth, or a wave_depth column).</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Berikan kedalaman tempat tinggi gelombang itu diketahui (--wave-depth, atau kolom wave_depth).</translation>
</message>
<message>
<source>A crest of {0} s is too short for a tsunami, and for shallow-water theory in deep water.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Puncak berdurasi {0} s terlalu singkat untuk tsunami, dan untuk teori air dangkal di perairan dalam.</translation>
</message>
<message>
<source>Times are in seconds.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>Waktu dinyatakan dalam detik.</translation>
</message>
<message>
<source>No built-in zone stands for the faults off south-west Iberia (1755).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tidak ada zona bawaan yang mewakili sesar di lepas pantai barat daya Iberia (1755).</translation>
</message>
<message>
<source>No built-in zone stands for the faults of the western Mediterranean (2003).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tidak ada zona bawaan yang mewakili sesar di Laut Tengah bagian barat (2003).</translation>
</message>
<message>
<source>No built-in zone stands for the faults of Sicily, Calabria and the Adriatic (1693, 1908).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tidak ada zona bawaan yang mewakili sesar di Sisilia, Calabria, dan Laut Adriatik (1693, 1908).</translation>
</message>
<message>
<source>No built-in zone stands for the normal faults of the Aegean and Marmara seas (1956, 2020).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tidak ada zona bawaan yang mewakili sesar normal di Laut Aegea dan Laut Marmara (1956, 2020).</translation>
</message>
<message>
<source>No built-in zone stands for the faults of the Levant (551).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tidak ada zona bawaan yang mewakili sesar di kawasan Levant (551).</translation>
</message>
<message>
<source>No built-in zone stands for the faults of Jamaica, Hispaniola, the Virgin Islands and Venezuela (1867).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tidak ada zona bawaan yang mewakili sesar di Jamaika, Hispaniola, Kepulauan Virgin, dan Venezuela (1867).</translation>
</message>
<message>
<source>No built-in zone stands for the faults and volcanoes of Hawaii (1868, 1975).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tidak ada zona bawaan yang mewakili sesar dan gunung api di Hawaii (1868, 1975).</translation>
</message>
<message>
<source>No built-in zone stands for the faults off Haida Gwaii (2012).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tidak ada zona bawaan yang mewakili sesar di lepas pantai Haida Gwaii (2012).</translation>
</message>
<message>
<source>No built-in zone stands for the faults of the Makassar Strait and Palu Bay (2018).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tidak ada zona bawaan yang mewakili sesar di Selat Makassar dan Teluk Palu (2018).</translation>
</message>
<message>
<source>No built-in zone stands for the faults within the Philippines (1994).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tidak ada zona bawaan yang mewakili sesar di dalam wilayah Filipina (1994).</translation>
</message>
<message>
<source>They have caused tsunamis in this region, and may control the hazard here.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Sumber tersebut pernah menimbulkan tsunami di kawasan ini, dan mungkin menjadi penentu utama bahaya di sini.</translation>
</message>
<message>
<source>Add them with make-zone, or as a second catalog.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Tambahkan sumber tersebut dengan make-zone, atau sebagai katalog kedua.</translation>
</message>
<message>
<source>About once in {0} years, the widest ruptures of Cascadia lift this coast by more than {1} m, and by {2} m on average.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Sekitar sekali dalam {0} tahun, bidang runtuh Cascadia yang terlebar mengangkat pantai ini lebih dari {1} m, dan rata-rata {2} m.</translation>
</message>
<message>
<source>The marshes of Cascadia sank in past earthquakes.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Rawa-rawa Cascadia turun pada gempa-gempa masa lalu.</translation>
</message>
<message>
<source>Compare with a copy of the zone's file in which the deepest edge has less weight.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Bandingkan dengan salinan berkas zona yang memberi bobot lebih kecil pada tepi terdalam.</translation>
</message>
<message>
<source>The zone {0} gives {1} of the {2}-year hazard, and no expert has reviewed its {3}.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Zona {0} menyumbang {1} dari bahaya {2} tahunan, dan belum ada ahli yang meninjau {3} zona itu.</translation>
</message>
<message>
<source>Have them checked before the result is used for planning.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Mintalah ahli memeriksanya sebelum hasil ini dipakai untuk perencanaan.</translation>
</message>
<message>
<source>The zones give only {0} m here in {1} years.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Zona-zona tersebut hanya menghasilkan {0} m di sini dalam {1} tahun.</translation>
</message>
<message>
<source>Local faults, landslides and volcanoes are not included, and they probably control the hazard.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Sesar lokal, longsoran, dan gunung api tidak diperhitungkan, padahal kemungkinan besar menjadi penentu utama bahaya.</translation>
</message>
<message>
<source>The {0}-year level of {1} m is too high for linear waves in {2} m of water.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Level {0} tahunan sebesar {1} m terlalu tinggi untuk gelombang linear di perairan sedalam {2} m.</translation>
</message>
<message>
<source>Give a greater --min-depth.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Berikan --min-depth yang lebih besar.</translation>
</message>
<message>
<source>{0} of the {1}-year hazard peaks at the very end of the run, so later waves may be higher.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>{0} dari bahaya {1} tahunan mencapai puncaknya tepat di akhir simulasi, sehingga gelombang susulan mungkin lebih tinggi.</translation>
</message>
<message>
<source>Give a --duration longer than {0} s.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>Berikan --duration yang lebih lama dari {0} s.</translation>
</message>
<message>
<source>The zones {0} and {1} lie on one another, so that fault's earthquakes may be counted twice.</source>
<extracomment>engine/zones/choosing.py</extracomment>
<translation>Zona {0} dan {1} saling tumpang tindih, sehingga gempa pada sesar itu mungkin terhitung dua kali.</translation>
</message>
<message>
<source>To replace a built-in zone, give your file its name.</source>
<extracomment>engine/zones/choosing.py</extracomment>
<translation>Untuk mengganti zona bawaan, beri file Anda nama zona itu.</translation>
</message>
<message>
<source>The DEMs cover only {0} of the zone {1}.</source>
<extracomment>engine/zones/unit_waves.py</extracomment>
<translation>DEM hanya mencakup {0} dari zona {1}.</translation>
</message>
<message>
<source>The rest sends no wave, so the hazard is too low.</source>
<extracomment>engine/zones/unit_waves.py</extracomment>
<translation>Bagian sisanya tidak mengirim gelombang, sehingga bahaya yang dihitung terlalu rendah.</translation>
</message>
<message>
<source>Add a DEM that covers it, or leave --dem out.</source>
<extracomment>engine/zones/unit_waves.py</extracomment>
<translation>Tambahkan DEM yang mencakup zona itu, atau jangan berikan --dem.</translation>
</message>
</context>
</TS>
