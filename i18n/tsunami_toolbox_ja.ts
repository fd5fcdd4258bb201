<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<extra-origin>Machine-made by a language model. No Japanese speaker has checked it.</extra-origin>
<context>
<name>TsunamiToolbox</name>
<message>
<source>Python or uv to make it with</source>
<extracomment>set_up_engine</extracomment>
<translation>作成に使うPythonまたはuv</translation>
</message>
<message>
<source>By default QGIS's Python, else another of version 3.11 or later, else uv.</source>
<extracomment>set_up_engine</extracomment>
<translation>デフォルトではQGISのPythonを使います。使えない場合はバージョン3.11以降の別のPythonを、それもなければuvを使います。</translation>
</message>
<message>
<source>Download Python if none is suitable</source>
<extracomment>set_up_engine</extracomment>
<translation>適したPythonがなければダウンロードする</translation>
</message>
<message>
<source>Downloads the program uv from pypi.org, and with it Python 3.12 from astral.sh or github.com: about 50 MB in all. That Python is kept in your QGIS profile.</source>
<extracomment>set_up_engine</extracomment>
<translation>pypi.orgからプログラムuvをダウンロードし、それを使ってastral.shまたはgithub.comからPython 3.12をダウンロードします。合計で約50 MBです。このPythonはQGISのプロファイルに保存されます。</translation>
</message>
<message>
<source>The engine's Python</source>
<extracomment>set_up_engine</extracomment>
<translation>エンジンのPython</translation>
</message>
<message>
<source>Set up engine</source>
<extracomment>set_up_engine</extracomment>
<translation>エンジンのセットアップ</translation>
</message>
<message>
<source>Before you start</source>
<extracomment>set_up_engine</extracomment>
<translation>はじめに</translation>
</message>
<message>
<source>Makes the private Python environment in which the tools compute, and compiles the solvers. It downloads about 250 MB from the Python Package Index, takes a few minutes, and keeps about 1 GB in your QGIS profile. QGIS's own Python is not changed.</source>
<extracomment>set_up_engine</extracomment>
<translation>ツールが計算に使う専用のPython環境を作成し、ソルバーをコンパイルします。Python Package Indexから約250 MBをダウンロードし、数分かかります。QGISのプロファイルに約1 GBを保存します。QGIS自体のPythonは変更しません。</translation>
</message>
<message>
<source>Run it again to update or repair the engine. An engine that works stays until the new one does.</source>
<extracomment>set_up_engine</extracomment>
<translation>エンジンを更新または修復するには、もう一度実行してください。動作しているエンジンは、新しいエンジンが動作するまで残ります。</translation>
</message>
<message>
<source>install, first run, dependencies, packages, environment</source>
<extracomment>set_up_engine</extracomment>
<translation>インストール, 初回実行, 依存関係, パッケージ, 環境</translation>
</message>
<message>
<source>The engine is ready</source>
<extracomment>check_set_up</extracomment>
<translation>エンジンの準備完了</translation>
</message>
<message>
<source>What was found</source>
<extracomment>check_set_up</extracomment>
<translation>確認結果</translation>
</message>
<message>
<source>What to do</source>
<extracomment>check_set_up</extracomment>
<translation>対処方法</translation>
</message>
<message>
<source>Check set-up</source>
<extracomment>check_set_up</extracomment>
<translation>セットアップの確認</translation>
</message>
<message>
<source>Tries each Python that the engine might run in, says what it finds, and names the next thing to do if none will serve. It changes nothing.</source>
<extracomment>check_set_up</extracomment>
<translation>エンジンを実行できる可能性のあるPythonを順に試し、結果を表示します。どれも使えない場合は、次にすべきことを示します。何も変更しません。</translation>
</message>
<message>
<source>diagnose, first run, dependencies, packages, version</source>
<extracomment>check_set_up</extracomment>
<translation>診断, 初回実行, 依存関係, パッケージ, バージョン</translation>
</message>
<message>
<source>Trench line</source>
<extracomment>make_zone</extracomment>
<translation>海溝軸</translation>
</message>
<message>
<source>One line along the top of the fault. The fault dips to the right of its direction. Give it with a dip, or with a slab grid to use only that part of the slab.</source>
<extracomment>make_zone</extracomment>
<translation>断層の上端に沿った1本のラインです。断層はラインの進行方向の右側に傾斜します。傾斜角と併せて指定してください。スラブのグリッドと併せて指定すると、スラブのその部分だけを使います。</translation>
</message>
<message>
<source>Dip (degrees)</source>
<extracomment>make_zone</extracomment>
<translation>傾斜角（度）</translation>
</message>
<message>
<source>Slab depth grid</source>
<extracomment>make_zone</extracomment>
<translation>スラブ深度のグリッド</translation>
</message>
<message>
<source>Table of mesh nodes</source>
<extracomment>make_zone</extracomment>
<translation>メッシュ節点のテーブル</translation>
</message>
<message>
<source>Depth below the trench (km)</source>
<extracomment>make_zone</extracomment>
<translation>海溝からの深さ（km）</translation>
</message>
<message>
<source>Convergence (mm a year)</source>
<extracomment>make_zone</extracomment>
<translation>収束速度（mm/年）</translation>
</message>
<message>
<source>Seismic coupling</source>
<extracomment>make_zone</extracomment>
<translation>地震カップリング率</translation>
</message>
<message>
<source>b-value</source>
<extracomment>make_zone</extracomment>
<translation>b値</translation>
</message>
<message>
<source>Largest magnitude</source>
<extracomment>make_zone</extracomment>
<translation>最大マグニチュード</translation>
</message>
<message>
<source>Largest known earthquake (Mw)</source>
<extracomment>make_zone</extracomment>
<translation>既往最大の地震（Mw）</translation>
</message>
<message>
<source>Catalog of observed earthquakes</source>
<extracomment>make_zone</extracomment>
<translation>観測された地震のカタログ</translation>
</message>
<message>
<source>Length of that catalog (years)</source>
<extracomment>make_zone</extracomment>
<translation>そのカタログの期間（年）</translation>
</message>
<message>
<source>Name</source>
<extracomment>make_zone</extracomment>
<translation>名前</translation>
</message>
<message>
<source>Source of the figures</source>
<extracomment>make_zone</extracomment>
<translation>数値の出典</translation>
</message>
<message>
<source>Mechanism</source>
<extracomment>make_zone</extracomment>
<translation>発震機構</translation>
</message>
<message>
<source>Magnitude law</source>
<extracomment>make_zone</extracomment>
<translation>マグニチュードの頻度分布</translation>
</message>
<message>
<source>Size of a unit source (km)</source>
<extracomment>make_zone</extracomment>
<translation>単位波源の大きさ（km）</translation>
</message>
<message>
<source>Zone file</source>
<extracomment>make_zone</extracomment>
<translation>活動域ファイル</translation>
</message>
<message>
<source>Several values are a profile, at even distances from the trench to the bottom.</source>
<extracomment>make_zone</extracomment>
<translation>複数の値を指定すると、海溝から下端まで等間隔に並ぶ断面上の値として扱います。</translation>
</message>
<message>
<source>Separate several values with commas.</source>
<extracomment>make_zone</extracomment>
<translation>複数の値はカンマで区切ってください。</translation>
</message>
<message>
<source>The depth of the plate interface below sea level, such as a grid of Slab2. Without a trench line, its shallow edge is the trench.</source>
<extracomment>make_zone</extracomment>
<translation>海面から測ったプレート境界面の深さで、Slab2のグリッドなどです。海溝軸を指定しない場合は、その浅い側の縁を海溝とします。</translation>
</message>
<message>
<source>The corners of the cells, with the columns i (along strike), j (down dip), lon, lat and depth_km (below the trench).</source>
<extracomment>make_zone</extracomment>
<translation>セルの頂点です。列は i（走向方向）、j（傾斜方向）、lon、lat、depth_km（海溝からの深さ）です。</translation>
</message>
<message>
<source>Earthquakes break the fault down to this depth. A mesh needs none.</source>
<extracomment>make_zone</extracomment>
<translation>地震はこの深さまで断層を破壊します。メッシュの場合は不要です。</translation>
</message>
<message>
<source>The horizontal rate at which the plates close, or a normal fault opens.</source>
<extracomment>make_zone</extracomment>
<translation>プレートが近づく、または正断層が開く水平方向の速度です。</translation>
</message>
<message>
<source>The share of the convergence that earthquakes release. By default the branches run from 0.1 to 1.3, with most weight near 0.5.</source>
<extracomment>make_zone</extracomment>
<translation>収束量のうち、地震で解放される割合です。デフォルトでは分岐は0.1から1.3までで、0.5付近の重みが最も大きくなります。</translation>
</message>
<message>
<source>The slope of the Gutenberg-Richter law. By default the branches run from 0.7 to 1.2, or from 0.9 to 1.4 for a normal fault.</source>
<extracomment>make_zone</extracomment>
<translation>グーテンベルク・リヒター則の傾きです。デフォルトでは分岐は0.7から1.2まで、正断層では0.9から1.4までです。</translation>
</message>
<message>
<source>By default the branches run from the largest known earthquake to the largest that fits on the fault.</source>
<extracomment>make_zone</extracomment>
<translation>デフォルトでは、分岐は既往最大の地震から、断層に収まる最大の地震までです。</translation>
</message>
<message>
<source>From history or geology. It is the lower end of those branches.</source>
<extracomment>make_zone</extracomment>
<translation>歴史記録や地質調査に基づく値です。最大マグニチュードの分岐の下限になります。</translation>
</message>
<message>
<source>A table with the columns lon, lat and mw. It may have depth_km, strike1, rake1, strike2 and rake2. Its earthquakes on this fault update the logic tree. It must hold every earthquake of Mw 7.15 or more.</source>
<extracomment>make_zone</extracomment>
<translation>列 lon、lat、mw を持つテーブルです。depth_km、strike1、rake1、strike2、rake2 を含めることもできます。このうち、この断層で起きた地震を使ってロジックツリーを更新します。Mw 7.15以上の地震をすべて含む必要があります。</translation>
</message>
<message>
<source>The time for which that catalog is complete.</source>
<extracomment>make_zone</extracomment>
<translation>そのカタログに記録漏れがない期間です。</translation>
</message>
<message>
<source>By default it is the file's name. In a mesh table with a column zone, it also chooses the zone.</source>
<extracomment>make_zone</extracomment>
<translation>デフォルトはファイル名です。メッシュのテーブルに列 zone がある場合は、活動域の選択にも使います。</translation>
</message>
<message>
<source>Your reference for the figures, which reports repeat.</source>
<extracomment>make_zone</extracomment>
<translation>数値の根拠とした文献です。レポートにそのまま記載されます。</translation>
</message>
<message>
<source>thrust</source>
<extracomment>make_zone</extracomment>
<translation>thrust</translation>
</message>
<message>
<source>normal</source>
<extracomment>make_zone</extracomment>
<translation>normal</translation>
</message>
<message>
<source>It sets the rake, the rigidity and the scaling of ruptures.</source>
<extracomment>make_zone</extracomment>
<translation>すべり角、剛性率、断層のスケーリング則を決めます。thrust は逆断層、normal は正断層です。</translation>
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
<translation>truncated と characteristic は、上限の扱いが異なるグーテンベルク・リヒター則です。both は、それぞれに0.7と0.3の重みを与えます。</translation>
</message>
<message>
<source>Slip varies from one unit source to the next.</source>
<extracomment>make_zone</extracomment>
<translation>すべり量は単位波源ごとに変わります。</translation>
</message>
<message>
<source>TOML files (*.toml)</source>
<extracomment>make_zone</extracomment>
<translation>TOMLファイル (*.toml)</translation>
</message>
<message>
<source>A short text file that you can edit. The other tools take it as a zone.</source>
<extracomment>make_zone</extracomment>
<translation>編集できる短いテキストファイルです。他のツールで活動域として指定できます。</translation>
</message>
<message>
<source>Area (km2)</source>
<extracomment>make_zone</extracomment>
<translation>面積（km2）</translation>
</message>
<message>
<source>Make a source zone</source>
<extracomment>make_zone</extracomment>
<translation>地震活動域の作成</translation>
</message>
<message>
<source>Source zones</source>
<extracomment>make_zone</extracomment>
<translation>地震活動域</translation>
</message>
<message>
<source>Write a source zone's file from a trench line, a slab grid or a mesh.</source>
<extracomment>make_zone</extracomment>
<translation>海溝軸、スラブのグリッド、またはメッシュから、地震活動域のファイルを作成します。</translation>
</message>
<message>
<source>For the convergence, the coupling, the b-value and the largest magnitude, one value means that value alone. Several values are equal branches of a logic tree.</source>
<extracomment>make_zone</extracomment>
<translation>収束速度、カップリング率、b値、最大マグニチュードは、値を1つ指定するとその値だけを使います。複数の値を指定すると、ロジックツリーの重みの等しい分岐になります。</translation>
</message>
<message>
<source>subduction, trench, Slab2, mesh, convergence, coupling</source>
<extracomment>make_zone</extracomment>
<translation>沈み込み, 海溝, Slab2, メッシュ, 収束速度, カップリング</translation>
</message>
<message>
<source>Longitude (degrees)</source>
<extracomment>offshore_hazard</extracomment>
<translation>経度（度）</translation>
</message>
<message>
<source>East is positive, and west negative.</source>
<extracomment>offshore_hazard</extracomment>
<translation>東経が正、西経が負です。</translation>
</message>
<message>
<source>Latitude (degrees)</source>
<extracomment>offshore_hazard</extracomment>
<translation>緯度（度）</translation>
</message>
<message>
<source>Zones</source>
<extracomment>offshore_hazard</extracomment>
<translation>活動域</translation>
</message>
<message>
<source>Your own zone file</source>
<extracomment>offshore_hazard</extracomment>
<translation>独自の活動域ファイル</translation>
</message>
<message>
<source>DEMs</source>
<extracomment>offshore_hazard</extracomment>
<translation>DEM</translation>
</message>
<message>
<source>Return periods (years)</source>
<extracomment>offshore_hazard</extracomment>
<translation>再現期間（年）</translation>
</message>
<message>
<source>Random seed</source>
<extracomment>offshore_hazard</extracomment>
<translation>乱数のシード</translation>
</message>
<message>
<source>Least depth of the point (m)</source>
<extracomment>offshore_hazard</extracomment>
<translation>地点の最小水深（m）</translation>
</message>
<message>
<source>Cell size of the ocean (m)</source>
<extracomment>offshore_hazard</extracomment>
<translation>外洋のセルサイズ（m）</translation>
</message>
<message>
<source>Duration (s)</source>
<extracomment>offshore_hazard</extracomment>
<translation>計算時間（s）</translation>
</message>
<message>
<source>Coriolis force</source>
<extracomment>offshore_hazard</extracomment>
<translation>コリオリ力</translation>
</message>
<message>
<source>Threads</source>
<extracomment>offshore_hazard</extracomment>
<translation>スレッド数</translation>
</message>
<message>
<source>Cache folder</source>
<extracomment>offshore_hazard</extracomment>
<translation>キャッシュフォルダ</translation>
</message>
<message>
<source>Language of the report</source>
<extracomment>offshore_hazard</extracomment>
<translation>レポートの言語</translation>
</message>
<message>
<source>DEM direction</source>
<extracomment>offshore_hazard</extracomment>
<translation>DEMの値の向き</translation>
</message>
<message>
<source>DEM unit</source>
<extracomment>offshore_hazard</extracomment>
<translation>DEMの単位</translation>
</message>
<message>
<source>DEM CRS</source>
<extracomment>offshore_hazard</extracomment>
<translation>DEMのCRS</translation>
</message>
<message>
<source>DEM offset (m)</source>
<extracomment>offshore_hazard</extracomment>
<translation>DEMのオフセット（m）</translation>
</message>
<message>
<source>Output folder</source>
<extracomment>offshore_hazard</extracomment>
<translation>出力フォルダ</translation>
</message>
<message>
<source>North is positive, and south negative.</source>
<extracomment>offshore_hazard</extracomment>
<translation>北緯が正、南緯が負です。</translation>
</message>
<message>
<source>Names of built-in zones, or paths of zone files. By default all built-in zones count.</source>
<extracomment>offshore_hazard</extracomment>
<translation>内蔵の活動域の名前、または活動域ファイルのパスです。デフォルトでは内蔵の活動域をすべて対象にします。</translation>
</message>
<message>
<source>It is added to the other zones. If it has the name of a built-in zone, it replaces that zone. The shell and Python take several.</source>
<extracomment>offshore_hazard</extracomment>
<translation>他の活動域に追加されます。内蔵の活動域と同じ名前の場合は、その活動域を置き換えます。シェルとPythonでは複数指定できます。</translation>
</message>
<message>
<source>The depths of the ocean. By default the built-in ocean is used. It also fills in beyond your DEMs, unless you name the zones.</source>
<extracomment>offshore_hazard</extracomment>
<translation>外洋の水深です。デフォルトでは内蔵の海底地形を使います。活動域を指定しない限り、指定したDEMの外側も内蔵の海底地形で補います。</translation>
</message>
<message>
<source>The levels and the shares are listed for these. By default they are 100, 500, 2500 and 10000 years.</source>
<extracomment>offshore_hazard</extracomment>
<translation>これらの再現期間について、水位と寄与率を一覧にします。デフォルトは100、500、2500、10000年です。</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<extracomment>offshore_hazard</extracomment>
<translation>シードが同じなら結果も同じになります。</translation>
</message>
<message>
<source>The waves are linear, so they must be small beside the depth.</source>
<extracomment>offshore_hazard</extracomment>
<translation>波を線形として扱うため、波の高さは水深に比べて小さい必要があります。</translation>
</message>
<message>
<source>By default it is that of the coarsest DEM, and at least 1 minute of arc.</source>
<extracomment>offshore_hazard</extracomment>
<translation>デフォルトは最も粗いDEMのセルサイズで、角度の1分以上とします。</translation>
</message>
<message>
<source>By default it is the travel time from the farthest zone plus 6 hours.</source>
<extracomment>offshore_hazard</extracomment>
<translation>デフォルトは、最も遠い活動域からの伝播時間に6時間を加えた時間です。</translation>
</message>
<message>
<source>Include the Earth's rotation in 2D. It matters across an ocean.</source>
<extracomment>offshore_hazard</extracomment>
<translation>2次元計算で地球の自転を考慮します。大洋を横断する場合に影響します。</translation>
</message>
<message>
<source>The number of cores to use. By default it is all of them, or one for each job on a cluster.</source>
<extracomment>offshore_hazard</extracomment>
<translation>使用するコアの数です。デフォルトではすべてのコアを使い、クラスタではジョブごとに1つ使います。</translation>
</message>
<message>
<source>The waves are kept here. A later run that changes only the rates then reuses them.</source>
<extracomment>offshore_hazard</extracomment>
<translation>計算した波をここに保存します。後で発生頻度だけを変えて実行するときに再利用されます。</translation>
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
<translation>en は英語、es はスペイン語、id はインドネシア語、ja は日本語です。翻訳は機械翻訳です。デフォルトはQGISの言語で、該当しなければ英語です。</translation>
</message>
<message>
<source>Give down if the values are depths, and up if they are elevations. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>値が水深なら down、標高なら up を指定してください。すべてのDEMに共通の値を1つ指定するか、DEMの順に1つずつ指定します。</translation>
</message>
<message>
<source>The unit of the elevations, if the file does not state it: m, ft, us-ft or km. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>ファイルに記載がない場合の標高の単位で、m、ft、us-ft、km のいずれかです。すべてのDEMに共通の値を1つ指定するか、DEMの順に1つずつ指定します。</translation>
</message>
<message>
<source>The CRS of a DEM that has none, such as EPSG:32610. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>CRSを持たないDEMのCRSで、EPSG:32610 などです。すべてのDEMに共通の値を1つ指定するか、DEMの順に1つずつ指定します。</translation>
</message>
<message>
<source>It is added to the elevations, to bring the DEMs to one vertical datum. Give one value for all DEMs, or one for each in their order.</source>
<extracomment>offshore_hazard</extracomment>
<translation>DEMの高さの基準面をそろえるために、標高に加える値です。すべてのDEMに共通の値を1つ指定するか、DEMの順に1つずつ指定します。</translation>
</message>
<message>
<source>It receives report.html, the hazard curve, the shares of the zones and all the scenarios.</source>
<extracomment>offshore_hazard</extracomment>
<translation>report.html、ハザード曲線、各活動域の寄与率、すべてのシナリオが出力されます。</translation>
</message>
<message>
<source>Status</source>
<extracomment>offshore_hazard</extracomment>
<translation>ステータス</translation>
</message>
<message>
<source>Hazard curve</source>
<extracomment>offshore_hazard</extracomment>
<translation>ハザード曲線</translation>
</message>
<message>
<source>Report</source>
<extracomment>offshore_hazard</extracomment>
<translation>レポート</translation>
</message>
<message>
<source>Offshore hazard</source>
<extracomment>offshore_hazard</extracomment>
<translation>沖合のハザード</translation>
</message>
<message>
<source>Compute how often tsunamis of each height pass a point in deep water.</source>
<extracomment>offshore_hazard</extracomment>
<translation>水深の大きい地点を津波が通過する頻度を、津波の高さごとに計算します。</translation>
</message>
<message>
<source>It needs only a longitude and a latitude. It uses every earthquake scenario of every source zone in reach, and takes a few minutes. A point on land or in shallow water is moved to deep water.</source>
<extracomment>offshore_hazard</extracomment>
<translation>必要なのは経度と緯度だけです。津波が届く範囲にあるすべての地震活動域の全地震シナリオを使い、数分かかります。陸上や浅い海域の地点は、深い海域に移されます。</translation>
</message>
<message>
<source>These are not flood heights: a wave grows several times on its way to the shore. Give the output folder to the tool Sample scenarios, which chooses the earthquakes to run onto the land.</source>
<extracomment>offshore_hazard</extracomment>
<translation>これは浸水高ではありません。波は海岸に達するまでに数倍に高くなります。出力フォルダをツール「シナリオの抽出」に渡すと、陸上まで計算する地震が選ばれます。</translation>
</message>
<message>
<source>PTHA, hazard curve, reciprocity, unit sources, deep water</source>
<extracomment>offshore_hazard</extracomment>
<translation>PTHA, ハザード曲線, 相反定理, 単位波源, 沖合</translation>
</message>
<message>
<source>Folder of the offshore hazard</source>
<extracomment>sample_scenarios</extracomment>
<translation>沖合のハザードのフォルダ</translation>
</message>
<message>
<source>The output folder of the tool Offshore hazard.</source>
<extracomment>sample_scenarios</extracomment>
<translation>ツール「沖合のハザード」の出力フォルダです。</translation>
</message>
<message>
<source>Number of scenarios</source>
<extracomment>sample_scenarios</extracomment>
<translation>シナリオ数</translation>
</message>
<message>
<source>Extra duration (s)</source>
<extracomment>sample_scenarios</extracomment>
<translation>追加の計算時間（s）</translation>
</message>
<message>
<source>50 is a screening, and 300 suits a study. A greater number keeps the scenarios of a smaller one, so their floods are reused. A scenario that is drawn twice is run once.</source>
<extracomment>sample_scenarios</extracomment>
<translation>50は概略評価向け、300は本検討向けです。数を増やしても、少ない数で選ばれたシナリオは残るため、その浸水計算は再利用されます。2回抽出されたシナリオも、計算は1回です。</translation>
</message>
<message>
<source>The error is given for these. By default they are 100, 500 and 2500 years. The sample itself always serves return periods from 50 to 20000 years.</source>
<extracomment>sample_scenarios</extracomment>
<translation>これらの再現期間について誤差を示します。デフォルトは100、500、2500年です。抽出したシナリオ自体は、常に50年から20000年までの再現期間に対応します。</translation>
</message>
<message>
<source>Each scenario runs at least this much longer. Give it if the water was still rising when some runs ended. All the floods are then computed again.</source>
<extracomment>sample_scenarios</extracomment>
<translation>各シナリオを少なくともこの時間だけ長く計算します。計算の終了時に水位がまだ上昇していた場合に指定してください。すべての浸水が再計算されます。</translation>
</message>
<message>
<source>It receives catalog.csv, a fault file for each scenario, and errors.csv.</source>
<extracomment>sample_scenarios</extracomment>
<translation>catalog.csv、シナリオごとの断層ファイル、errors.csv が出力されます。</translation>
</message>
<message>
<source>Catalog</source>
<extracomment>sample_scenarios</extracomment>
<translation>カタログ</translation>
</message>
<message>
<source>Screening or study</source>
<extracomment>sample_scenarios</extracomment>
<translation>概略評価か本検討か</translation>
</message>
<message>
<source>Expected error (%)</source>
<extracomment>sample_scenarios</extracomment>
<translation>見込まれる誤差（%）</translation>
</message>
<message>
<source>Sample scenarios</source>
<extracomment>sample_scenarios</extracomment>
<translation>シナリオの抽出</translation>
</message>
<message>
<source>Choose the earthquakes to run onto the land, and say what sampling error to expect.</source>
<extracomment>sample_scenarios</extracomment>
<translation>陸上まで計算する地震を選び、見込まれる標本誤差を示します。</translation>
</message>
<message>
<source>Large offshore waves, and earthquakes that lower the coast, are chosen more often. Each one's rate is weighted to make up for that, so the catalog stands for all the scenarios. Give it to the tool Scenarios.</source>
<extracomment>sample_scenarios</extracomment>
<translation>沖合の波が大きい地震と、海岸を沈降させる地震ほど多く選ばれます。その偏りを補うように各地震の発生頻度を重み付けするため、カタログは全シナリオを代表します。このカタログをツール「シナリオ計算」に渡してください。</translation>
</message>
<message>
<source>PTHA, importance sampling, Monte Carlo, catalog, sampling error</source>
<extracomment>sample_scenarios</extracomment>
<translation>PTHA, 重点サンプリング, モンテカルロ, カタログ, 標本誤差</translation>
</message>
<message>
<source>Zone</source>
<extracomment>zone_rates</extracomment>
<translation>活動域</translation>
</message>
<message>
<source>The name of a built-in zone, such as cascadia, or the path of a zone file.</source>
<extracomment>zone_rates</extracomment>
<translation>cascadia などの内蔵の活動域の名前、または活動域ファイルのパスです。</translation>
</message>
<message>
<source>Rates</source>
<extracomment>zone_rates</extracomment>
<translation>発生頻度</translation>
</message>
<message>
<source>CSV files (*.csv)</source>
<extracomment>zone_rates</extracomment>
<translation>CSVファイル (*.csv)</translation>
</message>
<message>
<source>The annual rate of each magnitude or more, for the whole zone. The columns are magnitude, the mean rate, and its percentiles p16, p50 and p84.</source>
<extracomment>zone_rates</extracomment>
<translation>活動域全体での、各マグニチュード以上の地震の年発生頻度です。列は、マグニチュード、平均発生頻度、そのパーセンタイル p16、p50、p84 です。</translation>
</message>
<message>
<source>HTML files (*.html)</source>
<extracomment>zone_rates</extracomment>
<translation>HTMLファイル (*.html)</translation>
</message>
<message>
<source>One HTML page with plots.</source>
<extracomment>zone_rates</extracomment>
<translation>グラフを含む1つのHTMLページです。</translation>
</message>
<message>
<source>Annual rate of Mw 7.15 or more</source>
<extracomment>zone_rates</extracomment>
<translation>Mw 7.15以上の年発生頻度</translation>
</message>
<message>
<source>Earthquake rates of a zone</source>
<extracomment>zone_rates</extracomment>
<translation>活動域の地震発生頻度</translation>
</message>
<message>
<source>Compute how often a source zone has earthquakes of each magnitude.</source>
<extracomment>zone_rates</extracomment>
<translation>地震活動域で地震が起こる頻度を、マグニチュードごとに計算します。</translation>
</message>
<message>
<source>The earthquakes release the seismic moment that the plates' convergence builds up. A logic tree covers what is not known, and the observed earthquakes update its weights. The report plots the rates beside the observed ones.</source>
<extracomment>zone_rates</extracomment>
<translation>プレートの収束で蓄積される地震モーメントを、地震が解放するものとします。不確かな点はロジックツリーで扱い、観測された地震でその重みを更新します。レポートには、発生頻度を観測値と並べて図示します。</translation>
</message>
<message>
<source>magnitude, frequency, Gutenberg-Richter, logic tree, recurrence</source>
<extracomment>zone_rates</extracomment>
<translation>マグニチュード, 頻度, グーテンベルク・リヒター, ロジックツリー, 発生間隔</translation>
</message>
<message>
<source>With a longitude and a latitude, the zones are listed by their distance from there.</source>
<extracomment>zones</extracomment>
<translation>経度と緯度を指定すると、その地点からの距離の順に活動域を並べます。</translation>
</message>
<message>
<source>Folder for the zone files</source>
<extracomment>zones</extracomment>
<translation>活動域ファイルの保存フォルダ</translation>
</message>
<message>
<source>One polygon for each zone.</source>
<extracomment>zones</extracomment>
<translation>活動域ごとに1つのポリゴンです。</translation>
</message>
<message>
<source>It receives a copy of each built-in zone's file, which you can edit.</source>
<extracomment>zones</extracomment>
<translation>内蔵の各活動域のファイルのコピーが出力されます。このコピーは編集できます。</translation>
</message>
<message>
<source>Number of zones</source>
<extracomment>zones</extracomment>
<translation>活動域の数</translation>
</message>
<message>
<source>Nearest zone</source>
<extracomment>zones</extracomment>
<translation>最も近い活動域</translation>
</message>
<message>
<source>Map the built-in source zones, with their figures and where each figure comes from.</source>
<extracomment>zones</extracomment>
<translation>内蔵の地震活動域を、各数値とその出典とともに地図にします。</translation>
</message>
<message>
<source>They are the world's subduction zones, and some other thrusts and outer rises. Most crustal faults, and all landslides and volcanoes, are missing. The field review says which figures no expert has reviewed.</source>
<extracomment>zones</extracomment>
<translation>世界の沈み込み帯と、その他の一部の逆断層およびアウターライズを収録しています。地殻内断層の大部分と、地すべりおよび火山のすべては含まれません。フィールド review は、専門家の確認を受けていない数値を示します。</translation>
</message>
<message>
<source>subduction, megathrust, trench, outer rise, PTHA18</source>
<extracomment>zones</extracomment>
<translation>沈み込み, プレート境界断層, 海溝, アウターライズ, PTHA18</translation>
</message>
<message>
<source>Design</source>
<extracomment>build_database</extracomment>
<translation>ケース構成</translation>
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
<translation>dense はパラメータの範囲を均等に埋めます。paper は Aniel-Quiroga et al. (2018) の539ケースです。realistic は多様で現実的な地形断面を選びます。own は指定したテーブルだけを使います。デフォルトは dense で、テーブルかデータベースを指定した場合は own です。</translation>
</message>
<message>
<source>Manning's n (s/m^(1/3))</source>
<extracomment>build_database</extracomment>
<translation>マニングの粗度係数（s/m^(1/3)）</translation>
</message>
<message>
<source>Profiles</source>
<extracomment>build_database</extracomment>
<translation>地形断面</translation>
</message>
<message>
<source>Waves</source>
<extracomment>build_database</extracomment>
<translation>波</translation>
</message>
<message>
<source>Table of cases</source>
<extracomment>build_database</extracomment>
<translation>ケースのテーブル</translation>
</message>
<message>
<source>Database to extend</source>
<extracomment>build_database</extracomment>
<translation>拡張するデータベース</translation>
</message>
<message>
<source>Size of the design</source>
<extracomment>build_database</extracomment>
<translation>ケース構成の規模</translation>
</message>
<message>
<source>Seed</source>
<extracomment>build_database</extracomment>
<translation>シード</translation>
</message>
<message>
<source>Method</source>
<extracomment>build_database</extracomment>
<translation>手法</translation>
</message>
<message>
<source>Grid refinement</source>
<extracomment>build_database</extracomment>
<translation>格子の細分化倍率</translation>
</message>
<message>
<source>Hybrid: rows in a wave height</source>
<extracomment>build_database</extracomment>
<translation>ハイブリッド：波の高さあたりの行数</translation>
</message>
<message>
<source>Hybrid: cell aspect ratio</source>
<extracomment>build_database</extracomment>
<translation>ハイブリッド：セルのアスペクト比</translation>
</message>
<message>
<source>Hybrid: most columns</source>
<extracomment>build_database</extracomment>
<translation>ハイブリッド：最大列数</translation>
</message>
<message>
<source>Hybrid: coupling depth (m)</source>
<extracomment>build_database</extracomment>
<translation>ハイブリッド：接続水深（m）</translation>
</message>
<message>
<source>Hybrid: wave at the coupling depth</source>
<extracomment>build_database</extracomment>
<translation>ハイブリッド：接続水深での波</translation>
</message>
<message>
<source>Cluster address</source>
<extracomment>build_database</extracomment>
<translation>クラスタのアドレス</translation>
</message>
<message>
<source>Run-up database</source>
<extracomment>build_database</extracomment>
<translation>遡上高データベース</translation>
</message>
<message>
<source>By default it is 0.025, or that of the database to extend.</source>
<extracomment>build_database</extracomment>
<translation>デフォルトは0.025、または拡張するデータベースの値です。</translation>
</message>
<message>
<source>A table with the columns tanb0, tanb1, tanb2, d1 and d2. Each profile is run with every wave. With waves alone, the 49 profiles of Aniel-Quiroga et al. (2018) are used.</source>
<extracomment>build_database</extracomment>
<translation>列 tanb0、tanb1、tanb2、d1、d2 を持つテーブルです。各地形断面をすべての波で計算します。波だけを指定した場合は、Aniel-Quiroga et al. (2018) の49断面を使います。</translation>
</message>
<message>
<source>A table with the columns height and crest_duration. By default the eleven waves of Aniel-Quiroga et al. (2018) are used.</source>
<extracomment>build_database</extracomment>
<translation>列 height と crest_duration を持つテーブルです。デフォルトでは Aniel-Quiroga et al. (2018) の11種類の波を使います。</translation>
</message>
<message>
<source>A table with the columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration.</source>
<extracomment>build_database</extracomment>
<translation>列 tanb0、tanb1、tanb2、d1、d2、height、crest_duration を持つテーブルです。</translation>
</message>
<message>
<source>Its cases are kept. Type shipped for the built-in database.</source>
<extracomment>build_database</extracomment>
<translation>既存のケースは保持されます。内蔵のデータベースを使うには shipped と入力してください。</translation>
</message>
<message>
<source>The number of cases for dense (14000 by default), or of profiles for realistic (49).</source>
<extracomment>build_database</extracomment>
<translation>dense ではケースの数（デフォルトは14000）、realistic では地形断面の数（同49）です。</translation>
</message>
<message>
<source>The same seed gives the same random numbers.</source>
<extracomment>build_database</extracomment>
<translation>シードが同じなら乱数も同じになります。</translation>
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
<translation>各ケースを計算するモデルです。ハイブリッドは1ケースに数分かかります。</translation>
</message>
<message>
<source>It multiplies the number of the flume's cells. By default it is 1, or that of the database to extend.</source>
<extracomment>build_database</extracomment>
<translation>数値水路のセル数に掛ける倍率です。デフォルトは1、または拡張するデータベースの値です。</translation>
</message>
<message>
<source>The rows of the Navier-Stokes (RANS) grid in one wave height. With fewer, waves break too soon.</source>
<extracomment>build_database</extracomment>
<translation>波の高さの範囲に入るナビエ・ストークス（RANS）格子の行数です。少なくすると、砕波が早く起こりすぎます。</translation>
</message>
<message>
<source>The width of a RANS cell divided by its height.</source>
<extracomment>build_database</extracomment>
<translation>RANSのセルの幅を高さで割った値です。</translation>
</message>
<message>
<source>The most columns that the RANS grid may have. They limit how far out to sea it reaches.</source>
<extracomment>build_database</extracomment>
<translation>RANS格子の列数の上限です。格子が沖のどこまで届くかは、この値で制限されます。</translation>
</message>
<message>
<source>The depth at which the RANS model takes over from the shallow-water model. By default it is as deep as a minute or two of computing allows.</source>
<extracomment>build_database</extracomment>
<translation>浅水モデルからRANSモデルに切り替える水深です。デフォルトでは、1～2分の計算で済む範囲でできるだけ深くします。</translation>
</message>
<message>
<source>flat</source>
<extracomment>build_database</extracomment>
<translation>flat</translation>
</message>
<message>
<source>characteristic passes the incoming wave to the RANS model. flat passes the wave of a run whose bed is flat beyond that depth, as in Aniel-Quiroga et al. (2018), which gives too high a run-up.</source>
<extracomment>build_database</extracomment>
<translation>characteristic は入射波をRANSモデルに渡します。flat は、Aniel-Quiroga et al. (2018) と同様に、その水深から先の海底を水平にした計算の波を渡します。この場合、遡上高は過大になります。</translation>
</message>
<message>
<source>The address of a Dask scheduler, such as tcp://host:8786. Its workers do the computing.</source>
<extracomment>build_database</extracomment>
<translation>Daskスケジューラのアドレスで、tcp://host:8786 などです。そのワーカーが計算を行います。</translation>
</message>
<message>
<source>A table of the cases and their run-up.</source>
<extracomment>build_database</extracomment>
<translation>各ケースとその遡上高のテーブルです。</translation>
</message>
<message>
<source>Median error on left-out profiles</source>
<extracomment>build_database</extracomment>
<translation>検証用に除外した地形断面での誤差の中央値</translation>
</message>
<message>
<source>Cell updates</source>
<extracomment>build_database</extracomment>
<translation>セルの更新回数</translation>
</message>
<message>
<source>Solver time (s)</source>
<extracomment>build_database</extracomment>
<translation>ソルバーの実行時間（s）</translation>
</message>
<message>
<source>Build run-up database</source>
<extracomment>build_database</extracomment>
<translation>遡上高データベースの作成</translation>
</message>
<message>
<source>Coast and run-up</source>
<extracomment>build_database</extracomment>
<translation>海岸と遡上</translation>
</message>
<message>
<source>Compute a run-up database, or extend one with your own profiles and waves.</source>
<extracomment>build_database</extracomment>
<translation>遡上高データベースを計算します。既存のデータベースを独自の地形断面と波で拡張することもできます。</translation>
</message>
<message>
<source>You need your own database for another friction, or for cases outside the built-in one. A cancelled build resumes when you run it again with the same output.</source>
<extracomment>build_database</extracomment>
<translation>別の粗度を使う場合や、内蔵のデータベースの範囲外のケースには、独自のデータベースが必要です。作成をキャンセルしても、同じ出力先でもう一度実行すれば再開します。</translation>
</message>
<message>
<source>run-up, runup, lookup, IH-TRUST, interpolation</source>
<extracomment>build_database</extracomment>
<translation>遡上, 遡上高, 参照テーブル, IH-TRUST, 補間</translation>
</message>
<message>
<source>Survey</source>
<extracomment>compare_survey</extracomment>
<translation>痕跡調査</translation>
</message>
<message>
<source>Points with a height, or a table with the columns lon, lat and height (m).</source>
<extracomment>compare_survey</extracomment>
<translation>高さを持つポイント、または列 lon、lat、height（m）を持つテーブルです。</translation>
</message>
<message>
<source>Model result</source>
<extracomment>compare_survey</extracomment>
<translation>計算結果</translation>
</message>
<message>
<source>Latitude bins (degrees)</source>
<extracomment>compare_survey</extracomment>
<translation>緯度の区間幅（度）</translation>
</message>
<message>
<source>Search radius (m)</source>
<extracomment>compare_survey</extracomment>
<translation>検索半径（m）</translation>
</message>
<message>
<source>Event</source>
<extracomment>compare_survey</extracomment>
<translation>イベント</translation>
</message>
<message>
<source>Study area</source>
<extracomment>compare_survey</extracomment>
<translation>対象範囲</translation>
</message>
<message>
<source>Lowest mark (m)</source>
<extracomment>compare_survey</extracomment>
<translation>痕跡高の下限（m）</translation>
</message>
<message>
<source>Fewest marks in a bin</source>
<extracomment>compare_survey</extracomment>
<translation>区間内の痕跡の最小数</translation>
</message>
<message>
<source>Keep gauges</source>
<extracomment>compare_survey</extracomment>
<translation>観測点も含める</translation>
</message>
<message>
<source>Column of heights</source>
<extracomment>compare_survey</extracomment>
<translation>高さの列</translation>
</message>
<message>
<source>Zero of the survey (m)</source>
<extracomment>compare_survey</extracomment>
<translation>痕跡調査の基準面（m）</translation>
</message>
<message>
<source>Survey marks</source>
<extracomment>compare_survey</extracomment>
<translation>痕跡点</translation>
</message>
<message>
<source>A layer from the tool Run-up on transects, or a raster of the highest surface elevation (eta, not zeta).</source>
<extracomment>compare_survey</extracomment>
<translation>ツール「測線上の遡上高」で作成したレイヤ、または最大水位（zeta ではなく eta）のラスタです。</translation>
</message>
<message>
<source>Score the medians in bands of latitude this wide, such as 0.05, instead of single marks.</source>
<extracomment>compare_survey</extracomment>
<translation>個々の痕跡ではなく、この幅（0.05など）の緯度区間ごとの中央値を評価します。</translation>
</message>
<message>
<source>A mark is paired only with a model value within this distance.</source>
<extracomment>compare_survey</extracomment>
<translation>痕跡は、この距離以内にある計算値とだけ対応付けます。</translation>
</message>
<message>
<source>The event's date (YYYY-MM-DD) or id, for a table of several events such as NCEI's.</source>
<extracomment>compare_survey</extracomment>
<translation>イベントの日付（YYYY-MM-DD）またはIDです。NCEIのテーブルのように、複数のイベントを含む場合に指定します。</translation>
</message>
<message>
<source>Marks outside these polygons are left out.</source>
<extracomment>compare_survey</extracomment>
<translation>これらのポリゴンの外にある痕跡は除外します。</translation>
</message>
<message>
<source>Only marks above this height are scored.</source>
<extracomment>compare_survey</extracomment>
<translation>この高さを超える痕跡だけを評価します。</translation>
</message>
<message>
<source>A bin with fewer marks is left out.</source>
<extracomment>compare_survey</extracomment>
<translation>痕跡の数がこれより少ない区間は除外します。</translation>
</message>
<message>
<source>Also score the tide gauges and deep-ocean gauges in NCEI's table.</source>
<extracomment>compare_survey</extracomment>
<translation>NCEIのテーブルにある検潮所と深海の観測点も評価します。</translation>
</message>
<message>
<source>Give its name if the toolbox does not recognize it.</source>
<extracomment>compare_survey</extracomment>
<translation>ツールボックスが列を認識しない場合は、その名前を指定してください。</translation>
</message>
<message>
<source>The elevation, in the model's datum, from which the survey measures. It is often the tide at the time of the tsunami. By default it is 0.</source>
<extracomment>compare_survey</extracomment>
<translation>痕跡調査が高さの基準とした面の、モデルの基準面での標高です。多くの場合、津波来襲時の潮位です。デフォルトは0です。</translation>
</message>
<message>
<source>Every mark, with its row in the survey, observed_m, model_m, distance_m, ratio and status.</source>
<extracomment>compare_survey</extracomment>
<translation>すべての痕跡です。痕跡調査での行と、observed_m、model_m、distance_m、ratio、status を含みます。</translation>
</message>
<message>
<source>Pairs scored</source>
<extracomment>compare_survey</extracomment>
<translation>評価した組の数</translation>
</message>
<message>
<source>Aida's K</source>
<extracomment>compare_survey</extracomment>
<translation>相田のK</translation>
</message>
<message>
<source>Aida's kappa</source>
<extracomment>compare_survey</extracomment>
<translation>相田のκ</translation>
</message>
<message>
<source>Compare with a survey</source>
<extracomment>compare_survey</extracomment>
<translation>痕跡調査との比較</translation>
</message>
<message>
<source>Score a model against the water marks of a field survey, by Aida's K and kappa.</source>
<extracomment>compare_survey</extracomment>
<translation>現地調査の痕跡高に対するモデルの再現性を、相田のKとκで評価します。</translation>
</message>
<message>
<source>K is the geometric mean of observed height divided by modelled height. Above 1, the model is too low. Kappa is the factor by which those ratios scatter; it is 1 without scatter.</source>
<extracomment>compare_survey</extracomment>
<translation>Kは、痕跡高を計算値で割った比の幾何平均です。1より大きければ、計算値は過小です。κはその比のばらつきを表す倍率で、ばらつきがなければ1です。</translation>
</message>
<message>
<source>validation, field marks, observations, Aida</source>
<extracomment>compare_survey</extracomment>
<translation>検証, 痕跡高, 観測値, 相田</translation>
</message>
<message>
<source>Transects</source>
<extracomment>fit_profiles</extracomment>
<translation>測線</translation>
</message>
<message>
<source>Lines from the tool Transects, or your own lines with a DEM.</source>
<extracomment>fit_profiles</extracomment>
<translation>ツール「測線」で作成したライン、またはDEMと併せて使う独自のラインです。</translation>
</message>
<message>
<source>Transects in the report</source>
<extracomment>fit_profiles</extracomment>
<translation>レポートに載せる測線</translation>
</message>
<message>
<source>Still water level (m)</source>
<extracomment>fit_profiles</extracomment>
<translation>静水位（m）</translation>
</message>
<message>
<source>Fitted transects</source>
<extracomment>fit_profiles</extracomment>
<translation>近似済みの測線</translation>
</message>
<message>
<source>The ids of the transects to plot. By default five are plotted, from the best fit to the worst.</source>
<extracomment>fit_profiles</extracomment>
<translation>図示する測線のIDです。デフォルトでは、近似が最も良いものから最も悪いものまでの5本を図示します。</translation>
</message>
<message>
<source>The level of the sea before the tsunami, in the DEM's vertical datum.</source>
<extracomment>fit_profiles</extracomment>
<translation>津波が来る前の海面の高さで、DEMの高さの基準面から測ります。</translation>
</message>
<message>
<source>A file from the tool Build run-up database. By default the built-in one is used.</source>
<extracomment>fit_profiles</extracomment>
<translation>ツール「遡上高データベースの作成」で作成したファイルです。デフォルトでは内蔵のデータベースを使います。</translation>
</message>
<message>
<source>They are needed for lines that have no profile in their Z values.</source>
<extracomment>fit_profiles</extracomment>
<translation>Z値に地形断面を持たないラインの場合に必要です。</translation>
</message>
<message>
<source>The transects with their five parameters, the error of the fit, and fit_status.</source>
<extracomment>fit_profiles</extracomment>
<translation>5つのパラメータ、近似の誤差、fit_status を付けた測線です。</translation>
</message>
<message>
<source>Transects within the database's ranges</source>
<extracomment>fit_profiles</extracomment>
<translation>データベースの範囲内にある測線の数</translation>
</message>
<message>
<source>Fit profiles</source>
<extracomment>fit_profiles</extracomment>
<translation>地形断面の近似</translation>
</message>
<message>
<source>Fit three slopes and two depths to every transect.</source>
<extracomment>fit_profiles</extracomment>
<translation>各測線を3つの勾配と2つの水深で近似します。</translation>
</message>
<message>
<source>The run-up database describes a profile by these five parameters. The fit shows where the database can replace the flume.</source>
<extracomment>fit_profiles</extracomment>
<translation>遡上高データベースは、地形断面をこの5つのパラメータで表します。近似の結果から、数値水路の代わりにデータベースを使える場所がわかります。</translation>
</message>
<message>
<source>slope, shelf, bathymetry, five parameters</source>
<extracomment>fit_profiles</extracomment>
<translation>勾配, 大陸棚, 海底地形, 5つのパラメータ</translation>
</message>
<message>
<source>Run-up</source>
<extracomment>inundation</extracomment>
<translation>遡上高</translation>
</message>
<message>
<source>Transects with the field runup_m, such as those from the tool Run-up on transects.</source>
<extracomment>inundation</extracomment>
<translation>フィールド runup_m を持つ測線です。ツール「測線上の遡上高」の出力などを指定します。</translation>
</message>
<message>
<source>Cell size (m)</source>
<extracomment>inundation</extracomment>
<translation>セルサイズ（m）</translation>
</message>
<message>
<source>Attenuation (m/km)</source>
<extracomment>inundation</extracomment>
<translation>減衰率（m/km）</translation>
</message>
<message>
<source>Widest gap between transects (m)</source>
<extracomment>inundation</extracomment>
<translation>測線間の最大間隔（m）</translation>
</message>
<message>
<source>Inundation envelope</source>
<extracomment>inundation</extracomment>
<translation>浸水域の外郭</translation>
</message>
<message>
<source>Flow depth (zeta)</source>
<extracomment>inundation</extracomment>
<translation>浸水深（zeta）</translation>
</message>
<message>
<source>Elevation of the land (topography) and of the sea floor (bathymetry). Where several DEMs overlap, the finest is used.</source>
<extracomment>inundation</extracomment>
<translation>陸上（陸上地形）と海底（海底地形）の標高です。複数のDEMが重なる場所では、最も細かいものを使います。</translation>
</message>
<message>
<source>Polygons around the coast to study. By default it is the extent of the finest DEM.</source>
<extracomment>inundation</extracomment>
<translation>検討する海岸を囲むポリゴンです。デフォルトは最も細かいDEMの領域です。</translation>
</message>
<message>
<source>The cell size of the flood raster. By default it is that of the finest DEM.</source>
<extracomment>inundation</extracomment>
<translation>浸水ラスタのセルサイズです。デフォルトは最も細かいDEMのセルサイズです。</translation>
</message>
<message>
<source>The water level falls at this rate where a flood spreads beyond the inundation distance of the transects.</source>
<extracomment>inundation</extracomment>
<translation>浸水が測線の浸水距離を越えて広がる場所では、水位がこの割合で下がります。</translation>
</message>
<message>
<source>Coast that is farther than this from a computed transect is left as nodata. By default it is three times the spacing.</source>
<extracomment>inundation</extracomment>
<translation>計算した測線からこの距離より離れた海岸は、nodataのままにします。デフォルトは測線間隔の3倍です。</translation>
</message>
<message>
<source>Polygons of the flooded land.</source>
<extracomment>inundation</extracomment>
<translation>浸水域のポリゴンです。</translation>
</message>
<message>
<source>Flow depth on land and surface elevation at sea, in metres. On land 0 is dry. Nodata, which is drawn grey, was not modelled.</source>
<extracomment>inundation</extracomment>
<translation>陸上では浸水深、海上では水位で、単位はメートルです。陸上の0は浸水なしを表します。灰色で描かれるnodataは計算対象外です。</translation>
</message>
<message>
<source>Flooded area (km2)</source>
<extracomment>inundation</extracomment>
<translation>浸水面積（km2）</translation>
</message>
<message>
<source>Greatest depth on land (m)</source>
<extracomment>inundation</extracomment>
<translation>陸上の最大浸水深（m）</translation>
</message>
<message>
<source>Inundation</source>
<extracomment>inundation</extracomment>
<translation>浸水域</translation>
</message>
<message>
<source>Map the flood from the run-up on transects.</source>
<extracomment>inundation</extracomment>
<translation>測線上の遡上高から浸水図を作成します。</translation>
</message>
<message>
<source>The water surface is interpolated between the transects and laid over the terrain. Only land that the sea can reach is flooded.</source>
<extracomment>inundation</extracomment>
<translation>測線の間の水面を補間し、地形に重ねます。海水が到達できる陸地だけが浸水します。</translation>
</message>
<message>
<source>flood, envelope, depth, evacuation</source>
<extracomment>inundation</extracomment>
<translation>浸水, 浸水域, 浸水深, 避難</translation>
</message>
<message>
<source>Land slope (fraction)</source>
<extracomment>profile_runup</extracomment>
<translation>陸上勾配（比）</translation>
</message>
<message>
<source>The slope of the land, as rise over distance. A slope of 2 % is 0.02.</source>
<extracomment>profile_runup</extracomment>
<translation>陸上の勾配で、高低差を水平距離で割った値です。2 %の勾配は0.02です。</translation>
</message>
<message>
<source>Shelf slope (fraction)</source>
<extracomment>profile_runup</extracomment>
<translation>大陸棚の勾配（比）</translation>
</message>
<message>
<source>Continental slope (fraction)</source>
<extracomment>profile_runup</extracomment>
<translation>大陸斜面の勾配（比）</translation>
</message>
<message>
<source>Depth of the shelf edge d1 (m)</source>
<extracomment>profile_runup</extracomment>
<translation>大陸棚外縁の水深 d1（m）</translation>
</message>
<message>
<source>Depth of the toe d2 (m)</source>
<extracomment>profile_runup</extracomment>
<translation>沖側端の水深 d2（m）</translation>
</message>
<message>
<source>Profile table</source>
<extracomment>profile_runup</extracomment>
<translation>地形断面のテーブル</translation>
</message>
<message>
<source>Wave height H (m)</source>
<extracomment>profile_runup</extracomment>
<translation>波の高さ H（m）</translation>
</message>
<message>
<source>Crest duration T (s)</source>
<extracomment>profile_runup</extracomment>
<translation>押し波の継続時間 T（s）</translation>
</message>
<message>
<source>Wave time series</source>
<extracomment>profile_runup</extracomment>
<translation>波の時系列</translation>
</message>
<message>
<source>Water depth of the wave (m)</source>
<extracomment>profile_runup</extracomment>
<translation>波を与える水深（m）</translation>
</message>
<message>
<source>Interpolation</source>
<extracomment>profile_runup</extracomment>
<translation>補間法</translation>
</message>
<message>
<source>Fallback method</source>
<extracomment>profile_runup</extracomment>
<translation>代替の手法</translation>
</message>
<message>
<source>Depth for Synolakis's formula (m)</source>
<extracomment>profile_runup</extracomment>
<translation>Synolakisの式に用いる水深（m）</translation>
</message>
<message>
<source>Results table</source>
<extracomment>profile_runup</extracomment>
<translation>結果のテーブル</translation>
</message>
<message>
<source>The slope from the shoreline down to the depth d1.</source>
<extracomment>profile_runup</extracomment>
<translation>汀線から水深 d1 までの勾配です。</translation>
</message>
<message>
<source>The slope from the depth d1 down to the depth d2.</source>
<extracomment>profile_runup</extracomment>
<translation>水深 d1 から水深 d2 までの勾配です。</translation>
</message>
<message>
<source>The depth at which the shelf ends. Give 0 for a single slope.</source>
<extracomment>profile_runup</extracomment>
<translation>大陸棚が終わる水深です。一様勾配の場合は0を指定してください。</translation>
</message>
<message>
<source>The depth at the seaward end of the profile.</source>
<extracomment>profile_runup</extracomment>
<translation>地形断面の沖側端の水深です。</translation>
</message>
<message>
<source>A table with the columns distance and elevation, in metres. Give it instead of the slopes and depths.</source>
<extracomment>profile_runup</extracomment>
<translation>列 distance と elevation（単位はメートル）を持つテーブルです。勾配と水深の代わりに指定します。</translation>
</message>
<message>
<source>The height of the incident wave's crest above still water.</source>
<extracomment>profile_runup</extracomment>
<translation>入射波の、静水面から波峰までの高さです。</translation>
</message>
<message>
<source>How long the crest stays above still water. This is half a wave period.</source>
<extracomment>profile_runup</extracomment>
<translation>押し波が静水面より上にある時間です。波の周期の半分に当たります。</translation>
</message>
<message>
<source>The incident wave as a table of time (s) and level (m). Give it instead of H and T.</source>
<extracomment>profile_runup</extracomment>
<translation>入射波を時間（s）と水位（m）で表したテーブルです。HとTの代わりに指定します。</translation>
</message>
<message>
<source>Green's law shoals the wave from this depth to the toe, which is the seaward end of the profile. If it is empty, the wave is the one at the toe.</source>
<extracomment>profile_runup</extracomment>
<translation>この水深から地形断面の沖側端まで、グリーンの法則で波を浅水変形させます。空欄の場合は、沖側端での波として扱います。</translation>
</message>
<message>
<source>A table with the columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration, and perhaps wave_depth.</source>
<extracomment>profile_runup</extracomment>
<translation>列 tanb0、tanb1、tanb2、d1、d2、height、crest_duration を持つテーブルです。wave_depth を含めることもできます。</translation>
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
<translation>flume（数値水路）は1次元の浅水方程式を解きます。database は保存済みの数値水路の計算結果を補間するもので、はるかに高速です。hybrid は海岸付近でナビエ・ストークス方程式を解き、1ケースに数分かかります。synolakis と madsen-schaffer は一様勾配斜面に対する算定式です。</translation>
</message>
<message>
<source>The friction of the sea bed and the land. 0.025 is usual for open ground.</source>
<extracomment>profile_runup</extracomment>
<translation>海底と陸上の摩擦です。開けた土地では通常0.025を使います。</translation>
</message>
<message>
<source>It multiplies the number of the flume's cells. Give 2 to check convergence, at four times the cost.</source>
<extracomment>profile_runup</extracomment>
<translation>数値水路のセル数に掛ける倍率です。収束性を確認するには2を指定してください。計算量は4倍になります。</translation>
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
<translation>データベースの補間方法です。rbf（放射基底関数）が最も高精度です。</translation>
</message>
<message>
<source>none</source>
<extracomment>profile_runup</extracomment>
<translation>none</translation>
</message>
<message>
<source>Choose flume to compute a case again by the flume, if the database or a formula gives it a status other than ok.</source>
<extracomment>profile_runup</extracomment>
<translation>flume を選ぶと、データベースや算定式でステータスが ok 以外になったケースを、数値水路で計算し直します。</translation>
</message>
<message>
<source>Green's law shoals the wave to this depth before the formula is applied.</source>
<extracomment>profile_runup</extracomment>
<translation>算定式を適用する前に、グリーンの法則でこの水深まで波を浅水変形させます。</translation>
</message>
<message>
<source>The cases with their run-up, inundation distance and status.</source>
<extracomment>profile_runup</extracomment>
<translation>各ケースと、その遡上高、浸水距離、ステータスです。</translation>
</message>
<message>
<source>A page with the profile, the wave and the run-up by each method. For the hybrid it also has an animation.</source>
<extracomment>profile_runup</extracomment>
<translation>地形断面、波、各手法による遡上高を示すページです。ハイブリッドの場合はアニメーションも付きます。</translation>
</message>
<message>
<source>Run-up (m)</source>
<extracomment>profile_runup</extracomment>
<translation>遡上高（m）</translation>
</message>
<message>
<source>Inundation distance (m)</source>
<extracomment>profile_runup</extracomment>
<translation>浸水距離（m）</translation>
</message>
<message>
<source>Height at the shoreline (m)</source>
<extracomment>profile_runup</extracomment>
<translation>汀線での高さ（m）</translation>
</message>
<message>
<source>The database's error estimate (m)</source>
<extracomment>profile_runup</extracomment>
<translation>データベースの推定誤差（m）</translation>
</message>
<message>
<source>Run-up on one profile</source>
<extracomment>profile_runup</extracomment>
<translation>単一断面の遡上高</translation>
</message>
<message>
<source>Compute the run-up of a wave on one beach profile.</source>
<extracomment>profile_runup</extracomment>
<translation>1つの海岸の地形断面について、波の遡上高を計算します。</translation>
</message>
<message>
<source>Give the profile as three slopes and two depths, or as a table of distance and elevation. Or give a table of cases, each with its own profile and wave.</source>
<extracomment>profile_runup</extracomment>
<translation>地形断面は、3つの勾配と2つの水深、または距離と標高のテーブルで指定してください。ケースごとに地形断面と波を記した、ケースのテーブルを指定することもできます。</translation>
</message>
<message>
<source>runup, flume, beach, slope, formula</source>
<extracomment>profile_runup</extracomment>
<translation>遡上, 数値水路, 海浜, 勾配, 算定式</translation>
</message>
<message>
<source>Earthquake source</source>
<extracomment>runup</extracomment>
<translation>地震の波源</translation>
</message>
<message>
<source>Reference point of a subfault</source>
<extracomment>runup</extracomment>
<translation>小断層の基準点</translation>
</message>
<message>
<source>Rigidity (Pa)</source>
<extracomment>runup</extracomment>
<translation>剛性率（Pa）</translation>
</message>
<message>
<source>NOAA's table of unit sources</source>
<extracomment>runup</extracomment>
<translation>NOAAの単位波源テーブル</translation>
</message>
<message>
<source>Depth at which the wave enters the transects (m)</source>
<extracomment>runup</extracomment>
<translation>波が測線に入る水深（m）</translation>
</message>
<message>
<source>Cell size for propagation (m)</source>
<extracomment>runup</extracomment>
<translation>伝播計算のセルサイズ（m）</translation>
</message>
<message>
<source>A fault table, a grid of vertical displacement, or a fault file of the USGS (.param), SRCMOD (.fsp), UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw.</source>
<extracomment>runup</extracomment>
<translation>断層テーブル、鉛直変位のグリッド、またはUSGS (.param)、SRCMOD (.fsp)、UCSB、COMCOT、PCOMCOT、easyWave、GeoClawの断層ファイルです。</translation>
</message>
<message>
<source>The time to simulate after an earthquake. By default it is the travel time plus 3 hours.</source>
<extracomment>runup</extracomment>
<translation>地震発生後の計算時間です。デフォルトは伝播時間に3時間を加えた時間です。</translation>
</message>
<message>
<source>They are needed for an earthquake, and for lines that have no profile in their Z values.</source>
<extracomment>runup</extracomment>
<translation>地震を指定する場合と、Z値に地形断面を持たないラインの場合に必要です。</translation>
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
<translation>ファイルに記載がない場合に、各小断層の位置と深さがどの点を指すかを指定します。top-corner は上端の始点です。sift は下端の中央で、深さは上端の値です。</translation>
</message>
<message>
<source>The shear modulus of the rock, if the file does not state it. By default it is 4e10, or 2.5e10 where the magnitude alone sets the fault's size.</source>
<extracomment>runup</extracomment>
<translation>ファイルに記載がない場合の岩盤の剛性率です。デフォルトは4e10で、断層の大きさをマグニチュードだけで決める場合は2.5e10です。</translation>
</message>
<message>
<source>Your copy of NOAA's file info_sz.dat. It is needed for a table with the column unit_source.</source>
<extracomment>runup</extracomment>
<translation>お手元にあるNOAAのファイル info_sz.dat です。列 unit_source を持つテーブルの場合に必要です。</translation>
</message>
<message>
<source>An earthquake's wave is computed in 2D as far as this depth, and on each transect from there. By default it is 10 m, or 25 or 50 m for coarse cells or a short or breaking wave.</source>
<extracomment>runup</extracomment>
<translation>地震による波は、この水深までを2次元で計算し、そこから先は測線ごとに計算します。デフォルトは10 mです。セルが粗い場合や、波長が短い場合、砕波する場合は25 mまたは50 mになります。</translation>
</message>
<message>
<source>The cell size along the coast of the 2D run that brings the wave to the transects. By default it is 250 m, and up to 1000 m for a long coast or a coarse DEM.</source>
<extracomment>runup</extracomment>
<translation>波を測線まで伝播させる2次元計算の、沿岸部のセルサイズです。デフォルトは250 mで、海岸が長い場合やDEMが粗い場合は最大1000 mになります。</translation>
</message>
<message>
<source>The transects with the fields runup_m (the elevation reached), distance_m (the inundation distance) and status.</source>
<extracomment>runup</extracomment>
<translation>フィールド runup_m（到達した標高）、distance_m（浸水距離）、status を付けた測線です。</translation>
</message>
<message>
<source>Highest run-up (m)</source>
<extracomment>runup</extracomment>
<translation>最大遡上高（m）</translation>
</message>
<message>
<source>Transects computed</source>
<extracomment>runup</extracomment>
<translation>計算した測線の数</translation>
</message>
<message>
<source>Run-up on transects</source>
<extracomment>runup</extracomment>
<translation>測線上の遡上高</translation>
</message>
<message>
<source>Compute how high and how far a wave runs up on every transect.</source>
<extracomment>runup</extracomment>
<translation>各測線で波が遡上する高さと距離を計算します。</translation>
</message>
<message>
<source>Give a wave here, or in each transect's fields height and crest_duration, or series. Or give an earthquake and DEMs that reach it: one coarse 2D run then brings each transect its own wave.</source>
<extracomment>runup</extracomment>
<translation>波はここで指定するか、各測線のフィールド height と crest_duration、または series で指定してください。地震と、その波源まで覆うDEMを指定することもできます。その場合は、粗い2次元計算を1回行って測線ごとの波を求めます。</translation>
</message>
<message>
<source>A transect is a 1D model. It omits refraction, focusing, edge waves and harbour resonance.</source>
<extracomment>runup</extracomment>
<translation>測線は1次元のモデルです。屈折、波の集中、エッジ波、港湾の共振は考慮しません。</translation>
</message>
<message>
<source>runup, flume, shallow water, wave height</source>
<extracomment>runup</extracomment>
<translation>遡上, 数値水路, 浅水方程式, 波高</translation>
</message>
<message>
<source>Values of each parameter</source>
<extracomment>sensitivity</extracomment>
<translation>パラメータごとの値の数</translation>
</message>
<message>
<source>The number of points on each curve.</source>
<extracomment>sensitivity</extracomment>
<translation>各曲線上の点の数です。</translation>
</message>
<message>
<source>The values of the curves, with one row for each case.</source>
<extracomment>sensitivity</extracomment>
<translation>曲線の値で、1ケースが1行です。</translation>
</message>
<message>
<source>Sensitivity of run-up</source>
<extracomment>sensitivity</extracomment>
<translation>遡上高の感度分析</translation>
</message>
<message>
<source>Show how run-up changes with each parameter of a profile and its wave.</source>
<extracomment>sensitivity</extracomment>
<translation>地形断面と波の各パラメータによって、遡上高がどう変わるかを示します。</translation>
</message>
<message>
<source>One parameter is varied at a time. A profile table is first replaced by its fit of three slopes and two depths.</source>
<extracomment>sensitivity</extracomment>
<translation>パラメータを1つずつ変化させます。地形断面のテーブルは、先に3つの勾配と2つの水深による近似に置き換えます。</translation>
</message>
<message>
<source>runup, uncertainty, slope, wave height</source>
<extracomment>sensitivity</extracomment>
<translation>遡上, 不確実性, 勾配, 波高</translation>
</message>
<message>
<source>Spacing of the transects (m)</source>
<extracomment>transects</extracomment>
<translation>測線の間隔（m）</translation>
</message>
<message>
<source>Shoreline</source>
<extracomment>transects</extracomment>
<translation>海岸線</translation>
</message>
<message>
<source>Swath width (m)</source>
<extracomment>transects</extracomment>
<translation>平均をとる幅（m）</translation>
</message>
<message>
<source>Depth of the toe (m)</source>
<extracomment>transects</extracomment>
<translation>沖側端の水深（m）</translation>
</message>
<message>
<source>Elevation of the landward end (m)</source>
<extracomment>transects</extracomment>
<translation>陸側端の標高（m）</translation>
</message>
<message>
<source>Shoreline smoothing (m)</source>
<extracomment>transects</extracomment>
<translation>海岸線の平滑化（m）</translation>
</message>
<message>
<source>Longest way round to open water (m)</source>
<extracomment>transects</extracomment>
<translation>外海までの最長迂回距離 (m)</translation>
</message>
<message>
<source>It is measured along the smoothed shoreline. By default about 200 transects are cast.</source>
<extracomment>transects</extracomment>
<translation>平滑化した海岸線に沿って測ります。デフォルトでは約200本の測線を作成します。</translation>
</message>
<message>
<source>Lines or polygons to cast from. By default the DEM's zero contour is used.</source>
<extracomment>transects</extracomment>
<translation>測線の起点とするラインまたはポリゴンです。デフォルトではDEMの標高0の等高線を使います。</translation>
</message>
<message>
<source>Each profile is averaged over this width of coast. With 0 it is not averaged.</source>
<extracomment>transects</extracomment>
<translation>各地形断面を、海岸沿いのこの幅で平均します。0の場合は平均しません。</translation>
</message>
<message>
<source>A transect ends at sea where it reaches this depth.</source>
<extracomment>transects</extracomment>
<translation>測線の海側は、この水深に達した所で終わります。</translation>
</message>
<message>
<source>A transect ends on land where it reaches this elevation.</source>
<extracomment>transects</extracomment>
<translation>測線の陸側は、この標高に達した所で終わります。</translation>
</message>
<message>
<source>The shoreline is smoothed over this length before the directions of the transects are found. By default it is 1.5 times the spacing.</source>
<extracomment>transects</extracomment>
<translation>測線の向きを求める前に、海岸線をこの長さで平滑化します。デフォルトは測線間隔の1.5倍です。</translation>
</message>
<message>
<source>A transect from a sheltered shore may go this far around land to reach open water. With 0 it stays straight.</source>
<extracomment>transects</extracomment>
<translation>遮蔽された海岸の測線は、開けた海域に出るために、この距離まで陸地を迂回できます。0の場合は直線のままです。</translation>
</message>
<message>
<source>Lines from sea to land. Their Z values are the profile.</source>
<extracomment>transects</extracomment>
<translation>海から陸へ向かうラインです。Z値が地形断面を表します。</translation>
</message>
<message>
<source>Transects cast</source>
<extracomment>transects</extracomment>
<translation>作成した測線の数</translation>
</message>
<message>
<source>Usable transects</source>
<extracomment>transects</extracomment>
<translation>使用できる測線の数</translation>
</message>
<message>
<source>Create lines across the shore, each with its profile from deep water to high ground.</source>
<extracomment>transects</extracomment>
<translation>海岸を横切るラインを作成し、それぞれに沖合から高台までの地形断面を持たせます。</translation>
</message>
<message>
<source>A transect is normal to the shore. Its seaward part turns, or makes a detour, where land blocks it. A transect that cannot be used keeps its row, and the field status says why.</source>
<extracomment>transects</extracomment>
<translation>測線は海岸に直交します。海側の部分は、陸地に遮られる所で向きを変えるか迂回します。使用できない測線も行は残り、フィールド status にその理由が示されます。</translation>
</message>
<message>
<source>profiles, shoreline, cross-shore, bathymetry</source>
<extracomment>transects</extracomment>
<translation>地形断面, 海岸線, 岸沖方向, 海底地形</translation>
</message>
<message>
<source>A table of time and level, or the record of a tide gauge or a DART buoy.</source>
<extracomment>wave_parameters</extracomment>
<translation>時間と水位のテーブル、または検潮所やDARTブイの記録です。</translation>
</message>
<message>
<source>Start</source>
<extracomment>wave_parameters</extracomment>
<translation>開始</translation>
</message>
<message>
<source>End</source>
<extracomment>wave_parameters</extracomment>
<translation>終了</translation>
</message>
<message>
<source>Crest</source>
<extracomment>wave_parameters</extracomment>
<translation>波峰</translation>
</message>
<message>
<source>Remove the tide</source>
<extracomment>wave_parameters</extracomment>
<translation>潮汐を除去する</translation>
</message>
<message>
<source>Unit of the record</source>
<extracomment>wave_parameters</extracomment>
<translation>記録の単位</translation>
</message>
<message>
<source>Time zone of the record</source>
<extracomment>wave_parameters</extracomment>
<translation>記録のタイムゾーン</translation>
</message>
<message>
<source>Ignore the series before this time. Give seconds as in the file, or a date and time.</source>
<extracomment>wave_parameters</extracomment>
<translation>この時刻より前の時系列は無視します。ファイルと同じ秒数、または日時で指定してください。</translation>
</message>
<message>
<source>Ignore the series after this time.</source>
<extracomment>wave_parameters</extracomment>
<translation>この時刻より後の時系列は無視します。</translation>
</message>
<message>
<source>first</source>
<extracomment>wave_parameters</extracomment>
<translation>第1波</translation>
</message>
<message>
<source>highest</source>
<extracomment>wave_parameters</extracomment>
<translation>最大波</translation>
</message>
<message>
<source>Measure the first crest or the highest.</source>
<extracomment>wave_parameters</extracomment>
<translation>第1波と最大波のどちらの波峰を測るかを指定します。</translation>
</message>
<message>
<source>auto</source>
<extracomment>wave_parameters</extracomment>
<translation>auto</translation>
</message>
<message>
<source>yes</source>
<extracomment>wave_parameters</extracomment>
<translation>はい</translation>
</message>
<message>
<source>no</source>
<extracomment>wave_parameters</extracomment>
<translation>いいえ</translation>
</message>
<message>
<source>auto removes the tide and the datum when the record shows either.</source>
<extracomment>wave_parameters</extracomment>
<translation>auto は、記録に潮汐か基準面のずれが見られる場合に、それらを除去します。</translation>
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
<translation>ファイルに記載がない場合の潮位の単位です。</translation>
</message>
<message>
<source>The zone of times that state none, such as UTC, +09:00 or Pacific/Honolulu.</source>
<extracomment>wave_parameters</extracomment>
<translation>タイムゾーンの記載がない時刻に適用するタイムゾーンで、UTC、+09:00、Pacific/Honolulu などです。</translation>
</message>
<message>
<source>Wave parameters</source>
<extracomment>wave_parameters</extracomment>
<translation>波の諸元</translation>
</message>
<message>
<source>Measure the height H and the duration T of a crest in a time series.</source>
<extracomment>wave_parameters</extracomment>
<translation>時系列から、押し波の高さHと継続時間Tを測ります。</translation>
</message>
<message>
<source>T is the time between the crest's two zero crossings. Noise, seismic shaking, troughs, and crests lower than a third of the highest are ignored. Look at the report: a crest with a long, low tail has a long T.</source>
<extracomment>wave_parameters</extracomment>
<translation>Tは、波峰の前後にある2つのゼロクロス点の間の時間です。ノイズ、地震動、波の谷、最大波の3分の1より低い波峰は無視します。低い裾を長く引く押し波ではTが長くなるため、レポートで確認してください。</translation>
</message>
<message>
<source>height, period, DART, buoy, zero crossing</source>
<extracomment>wave_parameters</extracomment>
<translation>波高, 周期, DART, ブイ, ゼロクロス</translation>
</message>
<message>
<source>Grid to match</source>
<extracomment>deformation</extracomment>
<translation>格子を合わせるラスタ</translation>
</message>
<message>
<source>Horizontal motion of slopes</source>
<extracomment>deformation</extracomment>
<translation>斜面の水平変位</translation>
</message>
<message>
<source>Kajiura's filter</source>
<extracomment>deformation</extracomment>
<translation>梶浦フィルタ</translation>
</message>
<message>
<source>Vertical displacement</source>
<extracomment>deformation</extracomment>
<translation>鉛直変位</translation>
</message>
<message>
<source>Subfaults</source>
<extracomment>deformation</extracomment>
<translation>小断層</translation>
</message>
<message>
<source>The output takes the grid of this raster. By default it has a grid in longitude and latitude around the fault.</source>
<extracomment>deformation</extracomment>
<translation>出力はこのラスタと同じ格子になります。デフォルトでは、断層の周囲を覆う経緯度の格子になります。</translation>
</message>
<message>
<source>By default it is that of the grid to match, or a thousandth of the extent.</source>
<extracomment>deformation</extracomment>
<translation>デフォルトは、格子を合わせるラスタのセルサイズ、または領域の1000分の1です。</translation>
</message>
<message>
<source>The sea floor over the fault, for --horizontal-motion and --kajiura.</source>
<extracomment>deformation</extracomment>
<translation>断層の上の海底地形で、--horizontal-motion と --kajiura に使います。</translation>
</message>
<message>
<source>Add the water that a sloping sea floor lifts when it moves sideways, in water deeper than 50 m. It matters near a trench. It needs a fault, not a displacement grid.</source>
<extracomment>deformation</extracomment>
<translation>水深が50 mを超える海域で、傾いた海底が水平に動くときに持ち上げる海水を加えます。海溝付近で重要になります。変位の格子ではなく、断層が必要です。</translation>
</message>
<message>
<source>Smooth the sea floor's displacement on its way to the surface, as deep water does. It lowers peaks that are narrower than a few depths.</source>
<extracomment>deformation</extracomment>
<translation>深い海で実際に起こるように、海底の変位を平滑化して海面に伝えます。幅が水深の数倍より狭いピークは低くなります。</translation>
</message>
<message>
<source>The vertical displacement in metres. Uplift is positive.</source>
<extracomment>deformation</extracomment>
<translation>鉛直変位で、単位はメートルです。隆起が正です。</translation>
</message>
<message>
<source>The outline and the slip of each subfault. A displacement grid has none.</source>
<extracomment>deformation</extracomment>
<translation>各小断層の外形とすべり量です。変位のグリッドには小断層はありません。</translation>
</message>
<message>
<source>Lowest displacement (m)</source>
<extracomment>deformation</extracomment>
<translation>変位の最小値（m）</translation>
</message>
<message>
<source>Highest displacement (m)</source>
<extracomment>deformation</extracomment>
<translation>変位の最大値（m）</translation>
</message>
<message>
<source>Moment magnitude</source>
<extracomment>deformation</extracomment>
<translation>モーメントマグニチュード</translation>
</message>
<message>
<source>Seismic moment (N m)</source>
<extracomment>deformation</extracomment>
<translation>地震モーメント（N m）</translation>
</message>
<message>
<source>Earthquake deformation</source>
<extracomment>deformation</extracomment>
<translation>地震による地殻変動</translation>
</message>
<message>
<source>Sources and waves</source>
<extracomment>deformation</extracomment>
<translation>波源と波</translation>
</message>
<message>
<source>Map the uplift and subsidence of an earthquake, by the solution of Okada (1985).</source>
<extracomment>deformation</extracomment>
<translation>Okada (1985) の解を使って、地震による隆起と沈降を地図にします。</translation>
</message>
<message>
<source>A fault table has the columns lon, lat, depth_km, length_km, width_km, strike, dip, rake, slip_m and reference. The column magnitude may replace length, width and slip.</source>
<extracomment>deformation</extracomment>
<translation>断層テーブルの列は、lon、lat、depth_km、length_km、width_km、strike、dip、rake、slip_m、reference です。長さ、幅、すべり量の代わりに、列 magnitude を使うこともできます。</translation>
</message>
<message>
<source>With --horizontal-motion or --kajiura, the map shows the sea's initial surface. Both need --dem.</source>
<extracomment>deformation</extracomment>
<translation>--horizontal-motion または --kajiura を指定すると、地図は海面の初期水位を示します。どちらにも --dem が必要です。</translation>
</message>
<message>
<source>Okada, fault, uplift, subsidence, sea floor</source>
<extracomment>deformation</extracomment>
<translation>Okada, 断層, 隆起, 沈降, 海底</translation>
</message>
<message>
<source>Of its centre before it moves. All of the landslide must lie under the sea.</source>
<extracomment>landslide</extracomment>
<translation>移動前の中心の位置です。地すべり全体が海面下にある必要があります。</translation>
</message>
<message>
<source>Length down the slope (m)</source>
<extracomment>landslide</extracomment>
<translation>斜面方向の長さ（m）</translation>
</message>
<message>
<source>Width along the slope (m)</source>
<extracomment>landslide</extracomment>
<translation>斜面横断方向の幅（m）</translation>
</message>
<message>
<source>Greatest thickness (m)</source>
<extracomment>landslide</extracomment>
<translation>最大の厚さ（m）</translation>
</message>
<message>
<source>Kind</source>
<extracomment>landslide</extracomment>
<translation>種類</translation>
</message>
<message>
<source>Runout (m)</source>
<extracomment>landslide</extracomment>
<translation>移動距離（m）</translation>
</message>
<message>
<source>Direction (degrees)</source>
<extracomment>landslide</extracomment>
<translation>方向（度）</translation>
</message>
<message>
<source>Relative density</source>
<extracomment>landslide</extracomment>
<translation>比重</translation>
</message>
<message>
<source>Initial acceleration (m/s2)</source>
<extracomment>landslide</extracomment>
<translation>初期加速度（m/s2）</translation>
</message>
<message>
<source>Terminal speed (m/s)</source>
<extracomment>landslide</extracomment>
<translation>終端速度（m/s）</translation>
</message>
<message>
<source>Landslide</source>
<extracomment>landslide</extracomment>
<translation>地すべり</translation>
</message>
<message>
<source>Of its centre before it moves.</source>
<extracomment>landslide</extracomment>
<translation>移動前の中心の位置です。</translation>
</message>
<message>
<source>The sea floor before the landslide, from its head to the foot of the slope.</source>
<extracomment>landslide</extracomment>
<translation>地すべり発生前の海底地形で、頭部から斜面の下端までを含むものです。</translation>
</message>
<message>
<source>From its head to its toe.</source>
<extracomment>landslide</extracomment>
<translation>頭部から末端までの長さです。</translation>
</message>
<message>
<source>From side to side.</source>
<extracomment>landslide</extracomment>
<translation>一方の側端から他方の側端までの幅です。</translation>
</message>
<message>
<source>At its centre, normal to the slope.</source>
<extracomment>landslide</extracomment>
<translation>中心で、斜面に垂直に測ります。</translation>
</message>
<message>
<source>slide</source>
<extracomment>landslide</extracomment>
<translation>並進すべり</translation>
</message>
<message>
<source>slump</source>
<extracomment>landslide</extracomment>
<translation>回転すべり</translation>
</message>
<message>
<source>A slide runs far down the slope. A slump turns a short way, and stops.</source>
<extracomment>landslide</extracomment>
<translation>並進すべりは斜面を遠くまで下ります。回転すべりは少し回転して止まります。</translation>
</message>
<message>
<source>How far it moves. By default a slide slows down from the foot of the slope on, and a slump turns by 0.48 radians.</source>
<extracomment>landslide</extracomment>
<translation>移動する距離です。デフォルトでは、並進すべりは斜面の下端から減速し、回転すべりは0.48ラジアン回転します。</translation>
</message>
<message>
<source>Clockwise from north. By default it moves down the steepest slope.</source>
<extracomment>landslide</extracomment>
<translation>北から時計回りに測ります。デフォルトでは最も急な方向に斜面を下ります。</translation>
</message>
<message>
<source>That of the sediment over that of sea water.</source>
<extracomment>landslide</extracomment>
<translation>海水の密度に対する堆積物の密度の比です。</translation>
</message>
<message>
<source>Of a slide. By default it follows from the slope, without friction. The wave grows with it.</source>
<extracomment>landslide</extracomment>
<translation>並進すべりに使います。デフォルトでは、摩擦がないものとして勾配から求めます。この値が大きいほど波も大きくなります。</translation>
</message>
<message>
<source>Of a slide. By default it follows from the water's drag.</source>
<extracomment>landslide</extracomment>
<translation>並進すべりに使います。デフォルトでは水の抗力から求めます。</translation>
</message>
<message>
<source>Its outline at the start, with an arrow to where it stops. The fields define it.</source>
<extracomment>landslide</extracomment>
<translation>移動前の輪郭と、停止位置までの矢印です。地すべりはフィールドの値で定義されます。</translation>
</message>
<message>
<source>Watts's amplitude (m)</source>
<extracomment>landslide</extracomment>
<translation>Wattsの振幅（m）</translation>
</message>
<message>
<source>Volume (km3)</source>
<extracomment>landslide</extracomment>
<translation>体積（km3）</translation>
</message>
<message>
<source>Slope (degrees)</source>
<extracomment>landslide</extracomment>
<translation>勾配（度）</translation>
</message>
<message>
<source>Depth (m)</source>
<extracomment>landslide</extracomment>
<translation>浸水深（m）</translation>
</message>
<message>
<source>Submarine landslide</source>
<extracomment>landslide</extracomment>
<translation>海底地すべり</translation>
</message>
<message>
<source>Place a slide or a slump on the sea floor, as a source for the 2D model.</source>
<extracomment>landslide</extracomment>
<translation>2次元モデルの波源として、並進すべりまたは回転すべりを海底に配置します。</translation>
</message>
<message>
<source>The DEMs give its depth, its slope and its direction. It is a rigid mound that leaves a scar, and moves by the laws of Watts et al. (2005). Its volume is 0.35 of its length by width by thickness.</source>
<extracomment>landslide</extracomment>
<translation>水深、勾配、方向はDEMから求めます。地すべりは滑落跡を残す剛体の土塊とし、Watts et al. (2005) の運動則に従って動きます。体積は、長さ×幅×厚さの0.35倍です。</translation>
</message>
<message>
<source>Give the output as the source of Simulate in 2D, or of a row in a catalog. Its run turns on dispersion. This tool does not say whether the slope can fail, or how often.</source>
<extracomment>landslide</extracomment>
<translation>出力は「2次元シミュレーション」またはカタログの行の波源に指定してください。その計算では分散性が有効になります。このツールは、斜面が崩壊しうるかどうかや、その頻度は示しません。</translation>
</message>
<message>
<source>slide, slump, mass failure, Watts</source>
<extracomment>landslide</extracomment>
<translation>並進すべり, 回転すべり, スランプ, 斜面崩壊, Watts</translation>
</message>
<message>
<source>The planes that rupture, in any fault format. Their own slip is not used.</source>
<extracomment>random_slip</extracomment>
<translation>破壊する断層面です。断層の形式は問いません。ファイルにあるすべり量は使いません。</translation>
</message>
<message>
<source>Number of realizations</source>
<extracomment>random_slip</extracomment>
<translation>実現値の数</translation>
</message>
<message>
<source>Return period (years)</source>
<extracomment>random_slip</extracomment>
<translation>再現期間（年）</translation>
</message>
<message>
<source>Name of the event</source>
<extracomment>random_slip</extracomment>
<translation>イベント名</translation>
</message>
<message>
<source>Source zone</source>
<extracomment>random_slip</extracomment>
<translation>地震活動域</translation>
</message>
<message>
<source>Site</source>
<extracomment>random_slip</extracomment>
<translation>対象地点</translation>
</message>
<message>
<source>Rake (degrees)</source>
<extracomment>random_slip</extracomment>
<translation>すべり角（度）</translation>
</message>
<message>
<source>Spread of slip</source>
<extracomment>random_slip</extracomment>
<translation>すべり量のばらつき</translation>
</message>
<message>
<source>Distribution of slip</source>
<extracomment>random_slip</extracomment>
<translation>すべり量の確率分布</translation>
</message>
<message>
<source>Correlation function</source>
<extracomment>random_slip</extracomment>
<translation>相関関数</translation>
</message>
<message>
<source>Hurst exponent</source>
<extracomment>random_slip</extracomment>
<translation>ハースト指数</translation>
</message>
<message>
<source>Correlation length along strike (m)</source>
<extracomment>random_slip</extracomment>
<translation>走向方向の相関距離（m）</translation>
</message>
<message>
<source>Correlation length down dip (m)</source>
<extracomment>random_slip</extracomment>
<translation>傾斜方向の相関距離（m）</translation>
</message>
<message>
<source>Number of modes</source>
<extracomment>random_slip</extracomment>
<translation>モード数</translation>
</message>
<message>
<source>Subfault size (m)</source>
<extracomment>random_slip</extracomment>
<translation>小断層の大きさ（m）</translation>
</message>
<message>
<source>Steepness of the taper</source>
<extracomment>random_slip</extracomment>
<translation>テーパーの急峻さ</translation>
</message>
<message>
<source>Depth of the taper's end (m)</source>
<extracomment>random_slip</extracomment>
<translation>テーパー終端の深さ（m）</translation>
</message>
<message>
<source>Greatest slip (m)</source>
<extracomment>random_slip</extracomment>
<translation>最大すべり量（m）</translation>
</message>
<message>
<source>Every realization has this magnitude.</source>
<extracomment>random_slip</extracomment>
<translation>すべての実現値がこのマグニチュードになります。</translation>
</message>
<message>
<source>All realizations have the same weight.</source>
<extracomment>random_slip</extracomment>
<translation>すべての実現値の重みは同じです。</translation>
</message>
<message>
<source>The mean time between such earthquakes, whatever their slip. If it is empty, fill in the catalog's column later.</source>
<extracomment>random_slip</extracomment>
<translation>すべり分布を問わない、このような地震の平均発生間隔です。空欄の場合は、後でカタログの列に入力してください。</translation>
</message>
<message>
<source>By default it is the name of the fault file, with the magnitude.</source>
<extracomment>random_slip</extracomment>
<translation>デフォルトは、断層ファイルの名前にマグニチュードを付けたものです。</translation>
</message>
<message>
<source>Deaggregation counts the event under this name.</source>
<extracomment>random_slip</extracomment>
<translation>ハザードの再分解では、このイベントをこの名前で集計します。</translation>
</message>
<message>
<source>A point, such as the town, at which the uplift of each realization is reported.</source>
<extracomment>random_slip</extracomment>
<translation>各実現値の隆起量を出力する地点で、市街地などを指定します。</translation>
</message>
<message>
<source>The same seed gives the same realizations. By default the event's name sets it, so that two events differ.</source>
<extracomment>random_slip</extracomment>
<translation>シードが同じなら実現値も同じになります。デフォルトではイベント名からシードを決めるため、イベントごとに異なる結果になります。</translation>
</message>
<message>
<source>The direction of slip on every subfault. By default it is the file's, or else 90.</source>
<extracomment>random_slip</extracomment>
<translation>すべての小断層のすべりの方向です。デフォルトはファイルの値で、値がなければ90です。</translation>
</message>
<message>
<source>The standard deviation of slip divided by its mean, before slip is scaled to the seismic moment.</source>
<extracomment>random_slip</extracomment>
<translation>すべり量の標準偏差を平均で割った値です。すべり量を地震モーメントに合わせて調整する前の値を指定します。</translation>
</message>
<message>
<source>lognormal</source>
<extracomment>random_slip</extracomment>
<translation>lognormal</translation>
</message>
<message>
<source>The distribution of slip on a subfault. Normal slip is cut off at 0.</source>
<extracomment>random_slip</extracomment>
<translation>小断層のすべり量の確率分布です。normal（正規分布）では、すべり量を0で打ち切ります。</translation>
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
<translation>すべり量の相関が距離とともにどう減少するかを指定します。</translation>
</message>
<message>
<source>The roughness of the von-karman correlation. By default it is 0.75.</source>
<extracomment>random_slip</extracomment>
<translation>von-karman の相関の粗さです。デフォルトは0.75です。</translation>
</message>
<message>
<source>By default it is 40 % of the fault's length. For von-karman it is 2 km plus a third of the length.</source>
<extracomment>random_slip</extracomment>
<translation>デフォルトは断層長さの40 %です。von-karman では、長さの3分の1に2 kmを加えた値です。</translation>
</message>
<message>
<source>By default it is 40 % of the fault's width. For von-karman it is 1 km plus a third of the width.</source>
<extracomment>random_slip</extracomment>
<translation>デフォルトは断層幅の40 %です。von-karman では、幅の3分の1に1 kmを加えた値です。</translation>
</message>
<message>
<source>By default all Karhunen-Loève modes are kept. Fewer give smoother slip.</source>
<extracomment>random_slip</extracomment>
<translation>デフォルトではKarhunen-Loève展開のすべてのモードを使います。少なくすると、すべり分布は滑らかになります。</translation>
</message>
<message>
<source>By default it is chosen to give about 500 subfaults. There can be at most 3000 subfaults.</source>
<extracomment>random_slip</extracomment>
<translation>デフォルトでは、小断層が約500個になるように決めます。小断層は最大3000個です。</translation>
</message>
<message>
<source>Slip falls to 0 at the deep edge of the fault. 20 is steep, 5 is gentle, and 0 is no taper.</source>
<extracomment>random_slip</extracomment>
<translation>すべり量は断層の下端で0になります。20は急、5は緩やかで、0はテーパーなしです。</translation>
</message>
<message>
<source>Nothing slips below this depth. By default it is the fault's deepest edge.</source>
<extracomment>random_slip</extracomment>
<translation>これより深い部分はすべりません。デフォルトは断層の最も深い縁です。</translation>
</message>
<message>
<source>A realization that slips more than this anywhere is drawn again.</source>
<extracomment>random_slip</extracomment>
<translation>すべり量がどこかでこの値を超える実現値は、生成し直します。</translation>
</message>
<message>
<source>It receives catalog.csv, a fault file for each realization, and a picture.</source>
<extracomment>random_slip</extracomment>
<translation>catalog.csv、実現値ごとの断層ファイル、図が出力されます。</translation>
</message>
<message>
<source>Catalog of realizations</source>
<extracomment>random_slip</extracomment>
<translation>実現値のカタログ</translation>
</message>
<message>
<source>The first realization</source>
<extracomment>random_slip</extracomment>
<translation>最初の実現値</translation>
</message>
<message>
<source>Picture of the first realizations</source>
<extracomment>random_slip</extracomment>
<translation>最初のいくつかの実現値の図</translation>
</message>
<message>
<source>Mean slip (m)</source>
<extracomment>random_slip</extracomment>
<translation>平均すべり量（m）</translation>
</message>
<message>
<source>Greatest slip of all realizations (m)</source>
<extracomment>random_slip</extracomment>
<translation>全実現値での最大すべり量（m）</translation>
</message>
<message>
<source>Random slip</source>
<extracomment>random_slip</extracomment>
<translation>ランダムすべり分布</translation>
</message>
<message>
<source>Generate random slip distributions for one earthquake, as an event of a catalog.</source>
<extracomment>random_slip</extracomment>
<translation>1つの地震についてランダムなすべり分布を生成し、カタログの1イベントとします。</translation>
</message>
<message>
<source>Each distribution is a realization, and all have the same magnitude. They come from a Karhunen-Loève expansion (LeVeque et al. 2016).</source>
<extracomment>random_slip</extracomment>
<translation>個々の分布が実現値で、マグニチュードはすべて同じです。分布はKarhunen-Loève展開（LeVeque et al. 2016）で生成します。</translation>
</message>
<message>
<source>The whole fault ruptures every time, so give only the planes that break. The spread and the correlation lengths are assumptions. Try others, and see how your maps change.</source>
<extracomment>random_slip</extracomment>
<translation>毎回断層の全体が破壊するため、破壊する断層面だけを指定してください。ばらつきと相関距離は仮定です。別の値も試して、地図がどう変わるかを確認してください。</translation>
</message>
<message>
<source>stochastic, Karhunen-Loeve, fault, realizations</source>
<extracomment>random_slip</extracomment>
<translation>確率論的, Karhunen-Loeve, 断層, 実現値</translation>
</message>
<message>
<source>Land cover</source>
<extracomment>roughness</extracomment>
<translation>土地被覆</translation>
</message>
<message>
<source>A raster of the codes of classes. A code that is not in the scheme is refused.</source>
<extracomment>roughness</extracomment>
<translation>分類コードのラスタです。分類体系にないコードは受け付けません。</translation>
</message>
<message>
<source>Scheme of the codes</source>
<extracomment>roughness</extracomment>
<translation>コードの分類体系</translation>
</message>
<message>
<source>Raster whose cells to use</source>
<extracomment>roughness</extracomment>
<translation>セルを合わせるラスタ</translation>
</message>
<message>
<source>Values of n</source>
<extracomment>roughness</extracomment>
<translation>nの値</translation>
</message>
<message>
<source>Your own table of n</source>
<extracomment>roughness</extracomment>
<translation>独自のnのテーブル</translation>
</message>
<message>
<source>Manning's n</source>
<extracomment>roughness</extracomment>
<translation>マニングの粗度係数</translation>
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
<translation>コードがどの分類体系のものかを指定します。own の場合は、独自のテーブルにすべてのコードを記載する必要があります。</translation>
</message>
<message>
<source>The output gets the CRS and the cells of this raster, such as the town's DEM. Each cell has the root of the mean of n squared. By default the land cover's cells are kept.</source>
<extracomment>roughness</extracomment>
<translation>出力のCRSとセルを、このラスタ（町のDEMなど）に合わせます。各セルの値はnの二乗平均平方根です。デフォルトでは土地被覆のセルをそのまま使います。</translation>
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
<translation>tsunami（津波）の値は小谷ほか（1998）によるもので、市街地は0.04～0.08です。storm-surge（高潮）の値は粗度がより大きく、市街地は0.05～0.15です。</translation>
</message>
<message>
<source>A table with the columns code and n. It replaces the values of the codes it lists.</source>
<extracomment>roughness</extracomment>
<translation>列 code と n を持つテーブルです。記載したコードの値を置き換えます。</translation>
</message>
<message>
<source>Manning's n. It is nodata where the land cover has no class.</source>
<extracomment>roughness</extracomment>
<translation>マニングの粗度係数です。土地被覆に分類がない場所はnodataになります。</translation>
</message>
<message>
<source>Mean of Manning's n</source>
<extracomment>roughness</extracomment>
<translation>マニングの粗度係数の平均</translation>
</message>
<message>
<source>Share that is rougher than 0.025</source>
<extracomment>roughness</extracomment>
<translation>粗度係数が0.025より大きい範囲の割合</translation>
</message>
<message>
<source>Share that is smoother than 0.025</source>
<extracomment>roughness</extracomment>
<translation>粗度係数が0.025より小さい範囲の割合</translation>
</message>
<message>
<source>Roughness from land cover</source>
<extracomment>roughness</extracomment>
<translation>土地被覆から粗度を作成</translation>
</message>
<message>
<source>Make a raster of Manning's n from land cover, for a 2D run.</source>
<extracomment>roughness</extracomment>
<translation>2次元の計算に使うマニングの粗度係数のラスタを、土地被覆から作成します。</translation>
</message>
<message>
<source>Give the raster to Simulate in 2D or to Scenarios. Rougher ground shrinks the flood, so compare the result with a run that has the usual uniform 0.025. Do not use the values for towns with a DEM that already holds the buildings.</source>
<extracomment>roughness</extracomment>
<translation>このラスタは「2次元シミュレーション」または「シナリオ計算」に指定してください。粗度が大きいほど浸水域は狭くなるため、通常の一様な値0.025で計算した結果と比べてください。すでに建物を含むDEMには、市街地の値を使わないでください。</translation>
</message>
<message>
<source>Manning, friction, land use, NLCD, C-CAP, WorldCover, CORINE</source>
<extracomment>roughness</extracomment>
<translation>マニング, 摩擦, 土地利用, NLCD, C-CAP, WorldCover, CORINE</translation>
</message>
<message>
<source>Earthquake or landslide</source>
<extracomment>simulate</extracomment>
<translation>地震または地すべり</translation>
</message>
<message>
<source>Gauges</source>
<extracomment>simulate</extracomment>
<translation>観測点</translation>
</message>
<message>
<source>Time between snapshots (s)</source>
<extracomment>simulate</extracomment>
<translation>スナップショットの時間間隔（s）</translation>
</message>
<message>
<source>Only show the plan</source>
<extracomment>simulate</extracomment>
<translation>計算計画だけを表示する</translation>
</message>
<message>
<source>Depth that counts as flooding (m)</source>
<extracomment>simulate</extracomment>
<translation>浸水とみなす深さ（m）</translation>
</message>
<message>
<source>Speed of a strong current (m/s)</source>
<extracomment>simulate</extracomment>
<translation>強い流れとみなす流速（m/s）</translation>
</message>
<message>
<source>Cell size of the outer grid (m)</source>
<extracomment>simulate</extracomment>
<translation>外側の格子のセルサイズ（m）</translation>
</message>
<message>
<source>Raster of Manning's n</source>
<extracomment>simulate</extracomment>
<translation>マニングの粗度係数のラスタ</translation>
</message>
<message>
<source>Extent of the outer grid</source>
<extracomment>simulate</extracomment>
<translation>外側の格子の領域</translation>
</message>
<message>
<source>Wave at the boundary</source>
<extracomment>simulate</extracomment>
<translation>境界での入射波</translation>
</message>
<message>
<source>Side of that wave</source>
<extracomment>simulate</extracomment>
<translation>波を入射させる辺</translation>
</message>
<message>
<source>Other boundaries</source>
<extracomment>simulate</extracomment>
<translation>その他の境界</translation>
</message>
<message>
<source>Time between gauge samples (s)</source>
<extracomment>simulate</extracomment>
<translation>観測点の記録間隔（s）</translation>
</message>
<message>
<source>Threshold of arrival (m)</source>
<extracomment>simulate</extracomment>
<translation>到達判定のしきい値（m）</translation>
</message>
<message>
<source>Depth of the linear equations (m)</source>
<extracomment>simulate</extracomment>
<translation>線形方程式を使う水深（m）</translation>
</message>
<message>
<source>Elastic Earth</source>
<extracomment>simulate</extracomment>
<translation>地球の弾性</translation>
</message>
<message>
<source>Rupture in time</source>
<extracomment>simulate</extracomment>
<translation>破壊の時間経過</translation>
</message>
<message>
<source>Dispersion</source>
<extracomment>simulate</extracomment>
<translation>分散性</translation>
</message>
<message>
<source>Walls and levees</source>
<extracomment>simulate</extracomment>
<translation>防潮堤・堤防</translation>
</message>
<message>
<source>Field of the crest</source>
<extracomment>simulate</extracomment>
<translation>天端高のフィールド</translation>
</message>
<message>
<source>Walls fail when overtopped</source>
<extracomment>simulate</extracomment>
<translation>越流時に堤防が決壊</translation>
</message>
<message>
<source>Overflow at which walls fail (m)</source>
<extracomment>simulate</extracomment>
<translation>堤防が決壊する越流水深（m）</translation>
</message>
<message>
<source>Second-order advection</source>
<extracomment>simulate</extracomment>
<translation>2次精度の移流項</translation>
</message>
<message>
<source>Subgrid ground</source>
<extracomment>simulate</extracomment>
<translation>サブグリッド地形</translation>
</message>
<message>
<source>The time to simulate after the earthquake or the landslide. An hour is 3600.</source>
<extracomment>simulate</extracomment>
<translation>地震または地すべりの発生後の計算時間です。1時間は3600です。</translation>
</message>
<message>
<source>A fault table, a grid of vertical displacement, a fault file of the USGS (.param), SRCMOD (.fsp), UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw, or the output of the tool Submarine landslide. In QGIS you can drag a layer here from the Layers panel.</source>
<extracomment>simulate</extracomment>
<translation>断層テーブル、鉛直変位のグリッド、断層ファイル（USGS（.param）、SRCMOD（.fsp）、UCSB、COMCOT、PCOMCOT、easyWave、GeoClaw）、またはツール「海底地すべり」の出力です。QGISでは、レイヤパネルからここにレイヤをドラッグできます。</translation>
</message>
<message>
<source>Points at which the water level is recorded. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>simulate</extracomment>
<translation>水位を記録する地点です。レイヤ、または列 name、lon、lat を持つテーブルを指定してください。</translation>
</message>
<message>
<source>The friction of the sea bed and the land. For friction that varies from place to place, give --manning-raster.</source>
<extracomment>simulate</extracomment>
<translation>海底と陸上の摩擦です。場所によって摩擦を変える場合は、--manning-raster を指定してください。</translation>
</message>
<message>
<source>The cell size of the finest grid. By default it is that of the finest DEM, or 4 times that with --subgrid.</source>
<extracomment>simulate</extracomment>
<translation>最も細かい格子のセルサイズです。デフォルトは最も細かいDEMのセルサイズで、--subgrid を指定した場合はその4倍です。</translation>
</message>
<message>
<source>Snapshots load as a mesh layer, which the Temporal Controller animates. By default none are kept.</source>
<extracomment>simulate</extracomment>
<translation>スナップショットはメッシュレイヤとして読み込まれ、時系列コントローラでアニメーション表示できます。デフォルトでは保存しません。</translation>
</message>
<message>
<source>State the grids, the memory and the expected time, and then stop.</source>
<extracomment>simulate</extracomment>
<translation>格子、メモリ使用量、予想所要時間を表示して終了します。</translation>
</message>
<message>
<source>The time of flooding is when land first has this depth. Only a 2D run has times.</source>
<extracomment>simulate</extracomment>
<translation>浸水開始時間は、陸上の浸水深が初めてこの値に達する時間です。時間が得られるのは2次元の計算だけです。</translation>
</message>
<message>
<source>One map shows for how long the current is faster than this. 1.5 m/s is 3 knots.</source>
<extracomment>simulate</extracomment>
<translation>流速がこの値を超えている時間の長さを、マップの1つに示します。1.5 m/sは3ノットです。</translation>
</message>
<message>
<source>The cell size of the outermost 2D grid. By default it is that of the coarsest DEM, or half the ocean's depth if that is more.</source>
<extracomment>simulate</extracomment>
<translation>最も外側の2次元格子のセルサイズです。デフォルトは、最も粗いDEMのセルサイズと外洋の水深の半分のうち、大きい方です。</translation>
</message>
<message>
<source>Friction that varies from place to place, for a 2D run. The number in --manning fills its gaps.</source>
<extracomment>simulate</extracomment>
<translation>2次元計算で使う、場所によって異なる摩擦です。値のない部分は --manning の値で補います。</translation>
</message>
<message>
<source>By default the outer grid covers as much of the DEMs as the wave can reach.</source>
<extracomment>simulate</extracomment>
<translation>デフォルトでは、外側の格子はDEMのうち波が到達できる範囲を覆います。</translation>
</message>
<message>
<source>A table of time (s) and level (m). This wave enters along one side of the outer grid, as in a laboratory tank.</source>
<extracomment>simulate</extracomment>
<translation>時間（s）と水位（m）のテーブルです。この波は、実験水槽のように外側の格子の1辺から入射します。</translation>
</message>
<message>
<source>west</source>
<extracomment>simulate</extracomment>
<translation>西</translation>
</message>
<message>
<source>east</source>
<extracomment>simulate</extracomment>
<translation>東</translation>
</message>
<message>
<source>north</source>
<extracomment>simulate</extracomment>
<translation>北</translation>
</message>
<message>
<source>south</source>
<extracomment>simulate</extracomment>
<translation>南</translation>
</message>
<message>
<source>By default the wave enters along the deepest side.</source>
<extracomment>simulate</extracomment>
<translation>デフォルトでは、波は最も深い辺から入射します。</translation>
</message>
<message>
<source>open</source>
<extracomment>simulate</extracomment>
<translation>開境界</translation>
</message>
<message>
<source>wall</source>
<extracomment>simulate</extracomment>
<translation>壁境界</translation>
</message>
<message>
<source>Waves leave through an open boundary, and a wall reflects them. By default all are open, except the two along which a boundary wave travels.</source>
<extracomment>simulate</extracomment>
<translation>波は開境界から外へ抜け、壁境界で反射します。デフォルトでは、境界からの入射波の進行方向に沿う2辺を除き、すべて開境界です。</translation>
</message>
<message>
<source>By default it is 10 s or less.</source>
<extracomment>simulate</extracomment>
<translation>デフォルトは10 s以下です。</translation>
</message>
<message>
<source>The wave has arrived when the level changes by this much. By default it is 0.02 m or less. Where the ground has moved, the default is as large as that movement, up to 1 m.</source>
<extracomment>simulate</extracomment>
<translation>水位がこの値だけ変化した時点で、波が到達したとみなします。デフォルトは0.02 m以下です。地盤が変動した場所では、その変動量と同じ値（最大1 m）がデフォルトになります。</translation>
</message>
<message>
<source>Deeper water follows the linear equations without friction, until a wave there exceeds a thirtieth of the depth.</source>
<extracomment>simulate</extracomment>
<translation>これより深い海域では、波が水深の30分の1を超えるまで、摩擦のない線形方程式を使います。</translation>
</message>
<message>
<source>Let the sea floor sink under the wave's weight, and the water compress. The crests of a distant tsunami then come about 1 % of their travel time later. A small trough runs ahead of them, so the map of arrival may become earlier.</source>
<extracomment>simulate</extracomment>
<translation>波の重みによる海底の沈下と、海水の圧縮を考慮します。遠地津波の波峰は、伝播時間の約1 %遅れて到達します。その前に小さな引き波が来るため、到達時間の図では到達が早まることがあります。</translation>
</message>
<message>
<source>Move each subfault at the start time and over the rise time that the fault file states. By default the whole fault slips at once. It matters for a long or slow rupture.</source>
<extracomment>simulate</extracomment>
<translation>断層ファイルにある破壊開始時刻とライズタイムに従って、各小断層を動かします。デフォルトでは断層全体が瞬時にすべります。長大な破壊やゆっくりした破壊で重要です。</translation>
</message>
<message>
<source>Let short waves travel slower than long ones, and break. It matters for landslides, small earthquakes and undular bores. It turns on Kajiura's filter. A run takes several times as long, and more where the cells are much smaller than the depth.</source>
<extracomment>simulate</extracomment>
<translation>短い波が長い波より遅く進む効果と、砕波を考慮します。地すべり、小さな地震、波状段波で重要です。梶浦フィルタも有効になります。計算時間は数倍になり、セルが水深よりずっと小さい場合はさらに長くなります。</translation>
</message>
<message>
<source>Lines along their crests, with the elevation of each crest in the DEM's datum in a field crest_m. They act as weirs on cells of any size, and move with the ground.</source>
<extracomment>simulate</extracomment>
<translation>天端に沿ったラインで、DEMの基準面から測った天端高をフィールド crest_m に持つものです。セルの大きさによらず堰として働き、地盤とともに変位します。</translation>
</message>
<message>
<source>The field of the walls that has the crest's elevation, if it is not crest_m. It is in metres, unless its name states a unit, as crest_ft does.</source>
<extracomment>simulate</extracomment>
<translation>堤防の天端高を持つフィールドが crest_m でない場合に指定します。crest_ft のように名前が単位を示す場合を除き、単位はメートルです。</translation>
</message>
<message>
<source>A wall is gone from the place and the time at which water first comes over it. By default all walls hold.</source>
<extracomment>simulate</extracomment>
<translation>堤防は、越流した箇所で、最初に越流した時点からなくなります。デフォルトでは、どの堤防も決壊しません。</translation>
</message>
<message>
<source>With --walls-fail, a wall holds until the water is this deep over its crest. By default it is 0.</source>
<extracomment>simulate</extracomment>
<translation>--walls-fail を指定した場合、天端上の水深がこの値に達するまで堤防は決壊しません。デフォルトは0です。</translation>
</message>
<message>
<source>Keep eddies and jets alive for longer. Use it for currents in a harbour, beside a run without it: on very fine cells it can make eddies too strong. It changes water levels little, and a run takes about twice as long. It is only for the 2D model.</source>
<extracomment>simulate</extracomment>
<translation>渦や噴流をより長く持続させます。港内の流れを調べるときに、これを使わない計算と併用してください。非常に細かいセルでは渦が強くなりすぎることがあります。水位はほとんど変わらず、計算時間は約2倍になります。2次元モデル専用です。</translation>
</message>
<message>
<source>Compute on cells coarser than the DEM, which keep its volumes, dikes and gaps. The maps have the DEM's own cells. By default the cells are 4 times as wide, and the solver is about 30 times as quick. Currents are smoothed, so leave it off to study them.</source>
<extracomment>simulate</extracomment>
<translation>DEMの体積、堤防、切れ目を保ったまま、DEMより粗いセルで計算します。地図はDEM本来のセルで出力します。デフォルトではセルの幅が4倍になり、ソルバーは約30倍速くなります。流れは平滑化されるため、流れを調べる場合はオフにしてください。</translation>
</message>
<message>
<source>Results of an earlier run in it are replaced. Your own files are not.</source>
<extracomment>simulate</extracomment>
<translation>フォルダ内にある以前の実行結果は置き換えられます。ご自身のファイルは置き換えられません。</translation>
</message>
<message>
<source>Depth on land</source>
<extracomment>simulate</extracomment>
<translation>陸上の浸水深</translation>
</message>
<message>
<source>Zeta</source>
<extracomment>simulate</extracomment>
<translation>zeta</translation>
</message>
<message>
<source>Eta</source>
<extracomment>simulate</extracomment>
<translation>eta</translation>
</message>
<message>
<source>Speed</source>
<extracomment>simulate</extracomment>
<translation>流速</translation>
</message>
<message>
<source>Momentum flux</source>
<extracomment>simulate</extracomment>
<translation>運動量フラックス</translation>
</message>
<message>
<source>Arrival time</source>
<extracomment>simulate</extracomment>
<translation>到達時間</translation>
</message>
<message>
<source>Time of flooding</source>
<extracomment>simulate</extracomment>
<translation>浸水開始時間</translation>
</message>
<message>
<source>Time of the peak</source>
<extracomment>simulate</extracomment>
<translation>最大波の到達時間</translation>
</message>
<message>
<source>Drawdown</source>
<extracomment>simulate</extracomment>
<translation>水位低下量</translation>
</message>
<message>
<source>Direction of the strongest current</source>
<extracomment>simulate</extracomment>
<translation>最大流速時の流向</translation>
</message>
<message>
<source>Duration of strong currents</source>
<extracomment>simulate</extracomment>
<translation>強い流れの継続時間</translation>
</message>
<message>
<source>Time series at the gauges</source>
<extracomment>simulate</extracomment>
<translation>観測点の時系列</translation>
</message>
<message>
<source>Plot of the gauges</source>
<extracomment>simulate</extracomment>
<translation>観測点のグラフ</translation>
</message>
<message>
<source>Snapshots</source>
<extracomment>simulate</extracomment>
<translation>スナップショット</translation>
</message>
<message>
<source>Flooded land above the tide (km2)</source>
<extracomment>simulate</extracomment>
<translation>潮位より高い陸地の浸水面積（km2）</translation>
</message>
<message>
<source>Expected time (s)</source>
<extracomment>simulate</extracomment>
<translation>予想所要時間（s）</translation>
</message>
<message>
<source>Expected memory (MB)</source>
<extracomment>simulate</extracomment>
<translation>予想メモリ使用量（MB）</translation>
</message>
<message>
<source>Simulate in 2D</source>
<extracomment>simulate</extracomment>
<translation>2次元シミュレーション</translation>
</message>
<message>
<source>Simulate a tsunami from its source to the flood, by the 2D shallow-water equations.</source>
<extracomment>simulate</extracomment>
<translation>2次元の浅水方程式で、波源から浸水までの津波を計算します。</translation>
</message>
<message>
<source>Give DEMs from the whole ocean down to the town. Nested grids are made from them. Before the run starts, the log states their size, the memory and the expected time.</source>
<extracomment>simulate</extracomment>
<translation>外洋全体から市街地までのDEMを指定してください。これらのDEMからネスティング格子を作成します。計算を始める前に、格子の大きさ、メモリ使用量、予想所要時間をログに表示します。</translation>
</message>
<message>
<source>The maps show the depth on land, zeta (flow depth on land, surface elevation at sea), eta (surface elevation), speed and momentum flux. They also show the times of arrival, of flooding and of the peak, the drawdown, and the direction and duration of strong currents.</source>
<extracomment>simulate</extracomment>
<translation>マップには、陸上の浸水深、zeta（陸上では浸水深、海上では水位）、eta（水位）、流速、運動量フラックスを示します。また、到達時間、浸水開始時間、最大波の到達時間、水位低下量、強い流れの流向と継続時間も示します。</translation>
</message>
<message>
<source>For short waves, turn on dispersion. A landslide does that by itself. The tide stands still.</source>
<extracomment>simulate</extracomment>
<translation>波長の短い波では、分散性をオンにしてください。地すべりの場合は自動的にオンになります。潮位は一定とします。</translation>
</message>
<message>
<source>propagation, shallow water, nested grids, currents, arrival time, drawdown, harbour</source>
<extracomment>simulate</extracomment>
<translation>伝播, 浅水, ネスティング格子, 流れ, 到達時間, 水位低下, 港湾</translation>
</message>
<message>
<source>Synthetic tsunamis</source>
<extracomment>envelope_calibration</extracomment>
<translation>模擬津波の数</translation>
</message>
<message>
<source>The number in each of three frequency bands.</source>
<extracomment>envelope_calibration</extracomment>
<translation>3つの周波数帯それぞれでの数です。</translation>
</message>
<message>
<source>Calibration of the later-wave forecast</source>
<extracomment>envelope_calibration</extracomment>
<translation>後続波予測のキャリブレーション</translation>
</message>
<message>
<source>Tides</source>
<extracomment>envelope_calibration</extracomment>
<translation>潮汐</translation>
</message>
<message>
<source>Repeat the Monte Carlo experiment behind the forecast of later waves.</source>
<extracomment>envelope_calibration</extracomment>
<translation>後続波の予測の根拠となったモンテカルロ実験を再現します。</translation>
</message>
<message>
<source>It shows where the envelope's coefficient of 3.0 comes from. The report sets the results beside Tables II and III of Mofjeld et al. (2000).</source>
<extracomment>envelope_calibration</extracomment>
<translation>包絡線の係数3.0の由来を示します。レポートでは、結果を Mofjeld et al. (2000) の表II、表IIIと並べて示します。</translation>
</message>
<message>
<source>Monte Carlo, wavelet, forecast</source>
<extracomment>envelope_calibration</extracomment>
<translation>モンテカルロ, ウェーブレット, 予測</translation>
</message>
<message>
<source>Sea-level record</source>
<extracomment>later_waves</extracomment>
<translation>潮位記録</translation>
</message>
<message>
<source>It must start at least 3 hours before the tsunami arrives (the onset), and a day is better. Without constituents or predictions of the tide, it needs 3 days.</source>
<extracomment>later_waves</extracomment>
<translation>記録は、津波の到達（始まり）の3時間以上前から始まっている必要があり、1日前からあればより確実です。調和定数も推算潮位もない場合は、3日分が必要です。</translation>
</message>
<message>
<source>Harmonic constituents</source>
<extracomment>later_waves</extracomment>
<translation>調和定数</translation>
</message>
<message>
<source>Threshold of the onset (m)</source>
<extracomment>later_waves</extracomment>
<translation>津波の始まりのしきい値（m）</translation>
</message>
<message>
<source>Storm surge (m)</source>
<extracomment>later_waves</extracomment>
<translation>高潮偏差（m）</translation>
</message>
<message>
<source>Swell (m)</source>
<extracomment>later_waves</extracomment>
<translation>うねり（m）</translation>
</message>
<message>
<source>Safe level (m)</source>
<extracomment>later_waves</extracomment>
<translation>安全とみなす水位（m）</translation>
</message>
<message>
<source>Length of the forecast (hours)</source>
<extracomment>later_waves</extracomment>
<translation>予測期間（時間）</translation>
</message>
<message>
<source>Length of the measurement (hours)</source>
<extracomment>later_waves</extracomment>
<translation>計測期間（時間）</translation>
</message>
<message>
<source>Forecast</source>
<extracomment>later_waves</extracomment>
<translation>予測</translation>
</message>
<message>
<source>Those of the gauge. Without them the file's own predictions are used, or else the record before the onset is analysed.</source>
<extracomment>later_waves</extracomment>
<translation>その検潮所の調和定数です。指定しない場合はファイル内の推算潮位を使い、それもなければ津波が始まる前の記録を解析します。</translation>
</message>
<message>
<source>The tsunami starts when the level departs this far from the background, which is the predicted tide plus the past day's surge.</source>
<extracomment>later_waves</extracomment>
<translation>水位が背景の潮位からこの値だけ離れた時点を、津波の始まりとします。背景の潮位は、推算潮位に過去1日の潮位偏差を加えたものです。</translation>
</message>
<message>
<source>The surge that is forecast beyond that of the past day. It is added to the background.</source>
<extracomment>later_waves</extracomment>
<translation>過去1日の潮位偏差に上乗せして予想される偏差です。背景の潮位に加えます。</translation>
</message>
<message>
<source>An allowance for swell and wind waves. It widens both envelopes.</source>
<extracomment>later_waves</extracomment>
<translation>うねりと風波を見込んだ余裕です。上下の包絡線をともに広げます。</translation>
</message>
<message>
<source>The tool reports the time after which the upper envelope stays under this level. Give it in the record's datum.</source>
<extracomment>later_waves</extracomment>
<translation>上側の包絡線がこの水位を下回り続けるようになる時刻を出力します。記録と同じ基準面で指定してください。</translation>
</message>
<message>
<source>It is counted from the start of the forecast.</source>
<extracomment>later_waves</extracomment>
<translation>予測の開始時点から数えます。</translation>
</message>
<message>
<source>The waves are measured for this long, from 2 hours after the onset. A longer time gives a later but better forecast.</source>
<extracomment>later_waves</extracomment>
<translation>津波の始まりの2時間後から、この時間にわたって波を計測します。長くすると予測は遅くなりますが、精度は上がります。</translation>
</message>
<message>
<source>A table of time, background_m, upper_m and lower_m, in the record's datum.</source>
<extracomment>later_waves</extracomment>
<translation>time、background_m、upper_m、lower_m のテーブルです。基準面は記録と同じです。</translation>
</message>
<message>
<source>Onset of the tsunami</source>
<extracomment>later_waves</extracomment>
<translation>津波の始まり</translation>
</message>
<message>
<source>Standard deviation of the waves (m)</source>
<extracomment>later_waves</extracomment>
<translation>波の標準偏差（m）</translation>
</message>
<message>
<source>Highest level (m)</source>
<extracomment>later_waves</extracomment>
<translation>最高水位（m）</translation>
</message>
<message>
<source>Under the safe level after</source>
<extracomment>later_waves</extracomment>
<translation>安全とみなす水位を下回る時刻</translation>
</message>
<message>
<source>Later waves</source>
<extracomment>later_waves</extracomment>
<translation>後続波</translation>
</message>
<message>
<source>Forecast the highest and lowest levels of a tsunami's later waves at a tide gauge.</source>
<extracomment>later_waves</extracomment>
<translation>検潮所における津波の後続波の最高水位と最低水位を予測します。</translation>
</message>
<message>
<source>The forecast starts 4 hours after the onset. Before then, the tool says how long to wait.</source>
<extracomment>later_waves</extracomment>
<translation>予測は津波の始まりの4時間後から始まります。それより前は、あとどれだけ待つ必要があるかを表示します。</translation>
</message>
<message>
<source>It holds near that gauge, for a distant tsunami in the Pacific. It says nothing of the first waves, of currents, or of a local tsunami. Single waves exceeded it by up to 0.5 m in the cases of Mofjeld et al. (2000), so it is not an all-clear by itself.</source>
<extracomment>later_waves</extracomment>
<translation>この予測が成り立つのは、太平洋の遠地津波について、その検潮所の付近だけです。初期の波、流れ、近地津波については何も示しません。Mofjeld et al. (2000) の事例では個々の波が予測を最大0.5 m上回ったため、この予測だけで安全と判断することはできません。</translation>
</message>
<message>
<source>forecast, warning, tide gauge, all clear</source>
<extracomment>later_waves</extracomment>
<translation>予測, 警報, 検潮所, 警報解除</translation>
</message>
<message>
<source>Sea levels for at least two weeks, and if possible a year. Hourly values are best, and they may be up to 3 hours apart.</source>
<extracomment>tide_analysis</extracomment>
<translation>2週間以上、できれば1年分の潮位です。毎時値が最適ですが、3時間間隔まで使えます。</translation>
</message>
<message>
<source>CSV files (*.csv);;JSON files (*.json)</source>
<extracomment>tide_analysis</extracomment>
<translation>CSVファイル (*.csv);;JSONファイル (*.json)</translation>
</message>
<message>
<source>The amplitude, Greenwich phase and speed of each constituent, in NOAA's conventions. Any tool that asks for a tide accepts this file.</source>
<extracomment>tide_analysis</extracomment>
<translation>各分潮の振幅、グリニッジ基準の遅角、角速度で、NOAAの定義に従います。このファイルは、潮汐を入力とするどのツールにも指定できます。</translation>
</message>
<message>
<source>MLLW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MLLW（m）</translation>
</message>
<message>
<source>MLW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MLW（m）</translation>
</message>
<message>
<source>MSL (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MSL（m）</translation>
</message>
<message>
<source>MHW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MHW（m）</translation>
</message>
<message>
<source>MHHW (m)</source>
<extracomment>tide_analysis</extracomment>
<translation>MHHW（m）</translation>
</message>
<message>
<source>Tide analysis</source>
<extracomment>tide_analysis</extracomment>
<translation>潮汐の調和解析</translation>
</message>
<message>
<source>Find the harmonic constituents and the tidal datums of a sea-level record.</source>
<extracomment>tide_analysis</extracomment>
<translation>潮位記録から調和定数と潮位の基準面を求めます。</translation>
</message>
<message>
<source>The record may have gaps. It is fitted with those of NOAA's 37 constituents that its length can separate.</source>
<extracomment>tide_analysis</extracomment>
<translation>記録に欠測があってもかまいません。NOAAの37分潮のうち、記録の長さで分離できる分潮を当てはめます。</translation>
</message>
<message>
<source>harmonic, constituents, datums, tide gauge</source>
<extracomment>tide_analysis</extracomment>
<translation>調和解析, 分潮, 基準面, 検潮所</translation>
</message>
<message>
<source>Tide</source>
<extracomment>tide_exceedance</extracomment>
<translation>潮汐</translation>
</message>
<message>
<source>A sea-level record of two weeks or more, or harmonic constituents.</source>
<extracomment>tide_exceedance</extracomment>
<translation>2週間以上の潮位記録、または調和定数です。</translation>
</message>
<message>
<source>Tide method</source>
<extracomment>tide_exceedance</extracomment>
<translation>潮汐の考慮方法</translation>
</message>
<message>
<source>Window of the dt method (hours)</source>
<extracomment>tide_exceedance</extracomment>
<translation>dt法の時間窓（時間）</translation>
</message>
<message>
<source>Wave pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation>波のパターン</translation>
</message>
<message>
<source>Amplitude (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>振幅（m）</translation>
</message>
<message>
<source>Sea-level rise (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>海面上昇量（m）</translation>
</message>
<message>
<source>Gaussian coefficients</source>
<extracomment>tide_exceedance</extracomment>
<translation>gaussian法の係数</translation>
</message>
<message>
<source>Sigma0 (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>Sigma0（m）</translation>
</message>
<message>
<source>First day to predict</source>
<extracomment>tide_exceedance</extracomment>
<translation>推算の開始日</translation>
</message>
<message>
<source>Exceedance table</source>
<extracomment>tide_exceedance</extracomment>
<translation>超過確率のテーブル</translation>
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
<translation>dt は時間窓内の最高潮位を使います。pattern は津波自体の波形を潮汐に沿ってずらしながら重ねるもので、時系列がある場合に最適です。gaussian は数日かけて減衰する波列を仮定します。</translation>
</message>
<message>
<source>How long the largest waves keep arriving. Give 0 for a single short wave.</source>
<extracomment>tide_exceedance</extracomment>
<translation>最大級の波が到達し続ける時間です。短い波が1つだけの場合は0を指定してください。</translation>
</message>
<message>
<source>The tsunami near the shore, without the tide. It gives the pattern and the amplitude.</source>
<extracomment>tide_exceedance</extracomment>
<translation>潮汐を除いた、海岸付近の津波です。ここから波のパターンと振幅を求めます。</translation>
</message>
<message>
<source>A table with one row for each wave: its start and end in minutes (start_min, end_min), and how far its crest is below the highest crest (drop_m). Give it instead of a time series.</source>
<extracomment>tide_exceedance</extracomment>
<translation>1波を1行とするテーブルです。各行には、分単位の開始と終了（start_min、end_min）と、その波峰が最も高い波峰よりどれだけ低いか（drop_m）を記します。時系列の代わりに指定します。</translation>
</message>
<message>
<source>The highest crest at the shore, for the method gaussian.</source>
<extracomment>tide_exceedance</extracomment>
<translation>海岸での最も高い波峰の高さで、gaussian法で使います。</translation>
</message>
<message>
<source>It is added to every tide stage.</source>
<extracomment>tide_exceedance</extracomment>
<translation>すべての潮位に加えます。</translation>
</message>
<message>
<source>C, alpha, beta, C', alpha' and beta' of Mofjeld et al. (2007). By default they are fitted to the tide.</source>
<extracomment>tide_exceedance</extracomment>
<translation>Mofjeld et al. (2007) の C、alpha、beta、C'、alpha'、beta' です。デフォルトでは潮汐に当てはめて求めます。</translation>
</message>
<message>
<source>The standard deviation of the tide that goes with those coefficients.</source>
<extracomment>tide_exceedance</extracomment>
<translation>これらの係数に対応する潮位の標準偏差です。</translation>
</message>
<message>
<source>Mean higher high water above mean sea level that goes with those coefficients.</source>
<extracomment>tide_exceedance</extracomment>
<translation>これらの係数に対応する平均高高潮位で、平均海面から測ります。</translation>
</message>
<message>
<source>From constituents, one year is predicted from this date. By default four years are spread over the 18.6-year nodal cycle.</source>
<extracomment>tide_exceedance</extracomment>
<translation>調和定数を使う場合、この日から1年分を推算します。デフォルトでは、18.6年の月の交点周期の中に分散させた4年分を使います。</translation>
</message>
<message>
<source>A table of stage_m (the level above mean sea level) and probability.</source>
<extracomment>tide_exceedance</extracomment>
<translation>stage_m（平均海面からの高さ）と probability のテーブルです。</translation>
</message>
<message>
<source>Mean effective stage (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>実効潮位の平均（m）</translation>
</message>
<message>
<source>Its standard deviation (m)</source>
<extracomment>tide_exceedance</extracomment>
<translation>その標準偏差（m）</translation>
</message>
<message>
<source>Tide exceedance</source>
<extracomment>tide_exceedance</extracomment>
<translation>潮位の超過確率</translation>
</message>
<message>
<source>Tabulate the probability that a tsunami meets a tide above each level.</source>
<extracomment>tide_exceedance</extracomment>
<translation>津波が各水位を超える潮位と重なる確率を表にします。</translation>
</message>
<message>
<source>A tsunami lasts for hours, so its largest waves often meet a higher tide than the average. Three methods allow for that, and the report compares them.</source>
<extracomment>tide_exceedance</extracomment>
<translation>津波は数時間続くため、その最大級の波は平均より高い潮位と重なることが多くなります。これを考慮する方法は3つあり、レポートでそれらを比較します。</translation>
</message>
<message>
<source>probability, sea level, uncertainty, pattern</source>
<extracomment>tide_exceedance</extracomment>
<translation>確率, 潮位, 不確実性, pattern</translation>
</message>
<message>
<source>NOAA's JSON or table, or a file from the tool Tide analysis. The phases must refer to Greenwich.</source>
<extracomment>tide_prediction</extracomment>
<translation>NOAAのJSONやテーブル、またはツール「潮汐の調和解析」で作成したファイルです。遅角はグリニッジ基準である必要があります。</translation>
</message>
<message>
<source>Start (year-month-day)</source>
<extracomment>tide_prediction</extracomment>
<translation>開始（年-月-日）</translation>
</message>
<message>
<source>End (year-month-day)</source>
<extracomment>tide_prediction</extracomment>
<translation>終了（年-月-日）</translation>
</message>
<message>
<source>Time step (s)</source>
<extracomment>tide_prediction</extracomment>
<translation>時間間隔（s）</translation>
</message>
<message>
<source>Unit of the amplitudes</source>
<extracomment>tide_prediction</extracomment>
<translation>振幅の単位</translation>
</message>
<message>
<source>Time zone</source>
<extracomment>tide_prediction</extracomment>
<translation>タイムゾーン</translation>
</message>
<message>
<source>Predicted tide</source>
<extracomment>tide_prediction</extracomment>
<translation>推算潮位</translation>
</message>
<message>
<source>The first time, such as 2025-07-30 or 2025-07-30T06:00.</source>
<extracomment>tide_prediction</extracomment>
<translation>最初の時刻で、2025-07-30 や 2025-07-30T06:00 のように指定します。</translation>
</message>
<message>
<source>The last time, in the same form.</source>
<extracomment>tide_prediction</extracomment>
<translation>最後の時刻で、同じ形式で指定します。</translation>
</message>
<message>
<source>The time between two rows.</source>
<extracomment>tide_prediction</extracomment>
<translation>行と行の時間間隔です。</translation>
</message>
<message>
<source>Give it if the file does not state it.</source>
<extracomment>tide_prediction</extracomment>
<translation>ファイルに記載がない場合に指定してください。</translation>
</message>
<message>
<source>The zone of the start and the end, if they state none. By default it is UTC.</source>
<extracomment>tide_prediction</extracomment>
<translation>開始と終了にタイムゾーンの記載がない場合に適用します。デフォルトはUTCです。</translation>
</message>
<message>
<source>A table of time (UTC) and level_m (above mean sea level).</source>
<extracomment>tide_prediction</extracomment>
<translation>time（UTC）と level_m（平均海面からの高さ）のテーブルです。</translation>
</message>
<message>
<source>Lowest level (m)</source>
<extracomment>tide_prediction</extracomment>
<translation>最低水位（m）</translation>
</message>
<message>
<source>Tide prediction</source>
<extracomment>tide_prediction</extracomment>
<translation>潮汐の推算</translation>
</message>
<message>
<source>Predict the tide from harmonic constituents, as NOAA does.</source>
<extracomment>tide_prediction</extracomment>
<translation>NOAAと同じ方法で、調和定数から潮位を推算します。</translation>
</message>
<message>
<source>harmonic, constituents, sea level, NOAA</source>
<extracomment>tide_prediction</extracomment>
<translation>調和定数, 分潮, 潮位, NOAA</translation>
</message>
<message>
<source>Catalog type</source>
<extracomment>catalog_template</extracomment>
<translation>カタログの種類</translation>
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
<translation>各行は、沖合の波（waves）、断層ファイル（faults）、NOAAの単位波源（unit-sources）、計算済みの浸水ラスタ（rasters）のいずれかを表します。faults では、行ごとの断層テーブルも作成します。</translation>
</message>
<message>
<source>A new CSV file. An existing file is never replaced.</source>
<extracomment>catalog_template</extracomment>
<translation>新しいCSVファイルです。既存のファイルを置き換えることはありません。</translation>
</message>
<message>
<source>New catalog</source>
<extracomment>catalog_template</extracomment>
<translation>新規カタログ</translation>
</message>
<message>
<source>Hazard</source>
<extracomment>catalog_template</extracomment>
<translation>ハザード</translation>
</message>
<message>
<source>Start a catalog of events from three example rows.</source>
<extracomment>catalog_template</extracomment>
<translation>3行の記入例をもとに、イベントのカタログを作り始めます。</translation>
</message>
<message>
<source>All their numbers are invented. Replace them in the attribute table or a spreadsheet, and then run the tool Check catalog.</source>
<extracomment>catalog_template</extracomment>
<translation>記入例の数値はすべて架空のものです。属性テーブルか表計算ソフトで書き換えてから、ツール「カタログの確認」を実行してください。</translation>
</message>
<message>
<source>An event has one return_period, in years. It may have several variants, called realizations. Each is a row, and their weights sum to 1.</source>
<extracomment>catalog_template</extracomment>
<translation>1つのイベントは return_period（年）を1つ持ちます。イベントには複数のバリエーションを持たせることができ、これを実現値と呼びます。実現値は1つが1行で、重みの合計は1です。</translation>
</message>
<message>
<source>template, start, table, events, sources</source>
<extracomment>catalog_template</extracomment>
<translation>テンプレート, 新規, テーブル, イベント, 波源</translation>
</message>
<message>
<source>A table of events with their return periods. Each row is a tsunami that can happen. It is not a point on an exceedance curve.</source>
<extracomment>check_catalog</extracomment>
<translation>イベントとその再現期間のテーブルです。各行は起こりうる1つの津波を表します。超過確率曲線上の点ではありません。</translation>
</message>
<message>
<source>Second catalog</source>
<extracomment>check_catalog</extracomment>
<translation>2つ目のカタログ</translation>
</message>
<message>
<source>Folder of the catalog's files</source>
<extracomment>check_catalog</extracomment>
<translation>カタログが参照するファイルのフォルダ</translation>
</message>
<message>
<source>Logic tree of rates</source>
<extracomment>check_catalog</extracomment>
<translation>発生頻度のロジックツリー</translation>
</message>
<message>
<source>A catalog of more events, such as one from the tool Random slip. The shell and Python take several.</source>
<extracomment>check_catalog</extracomment>
<translation>追加するイベントのカタログで、ツール「ランダムすべり分布」の出力などです。シェルとPythonでは複数指定できます。</translation>
</message>
<message>
<source>File names in the catalog are relative to this folder. By default it is the catalog's own folder, or the project's for a memory layer.</source>
<extracomment>check_catalog</extracomment>
<translation>カタログ内のファイル名は、このフォルダからの相対パスです。デフォルトはカタログのあるフォルダで、メモリレイヤの場合はプロジェクトのフォルダです。</translation>
</message>
<message>
<source>With the DEMs, the tool also checks that each earthquake lies under their sea.</source>
<extracomment>check_catalog</extracomment>
<translation>DEMを指定すると、各地震がDEMの海域の下にあるかどうかも確認します。</translation>
</message>
<message>
<source>A table with the columns branch, weight, event and return_period. An event that a branch does not name keeps the catalog's rate.</source>
<extracomment>check_catalog</extracomment>
<translation>列 branch、weight、event、return_period を持つテーブルです。分岐に記載のないイベントには、カタログの発生頻度をそのまま使います。</translation>
</message>
<message>
<source>A page that shows each row as it was understood: its return period, weight, magnitude, uplift and subsidence.</source>
<extracomment>check_catalog</extracomment>
<translation>各行がどう解釈されたかを示すページです。再現期間、重み、マグニチュード、隆起量、沈降量を示します。</translation>
</message>
<message>
<source>Events</source>
<extracomment>check_catalog</extracomment>
<translation>イベント数</translation>
</message>
<message>
<source>Realizations</source>
<extracomment>check_catalog</extracomment>
<translation>実現値の数</translation>
</message>
<message>
<source>Mean time between events (years)</source>
<extracomment>check_catalog</extracomment>
<translation>イベントの平均発生間隔（年）</translation>
</message>
<message>
<source>Check catalog</source>
<extracomment>check_catalog</extracomment>
<translation>カタログの確認</translation>
</message>
<message>
<source>Read a catalog and its files, and list what is wrong before a long run.</source>
<extracomment>check_catalog</extracomment>
<translation>時間のかかる計算の前に、カタログとそのファイルを読み込んで問題点を一覧にします。</translation>
</message>
<message>
<source>The tool cannot tell whether the rates and the sources are right for your coast.</source>
<extracomment>check_catalog</extracomment>
<translation>発生頻度と波源が対象の海岸にとって適切かどうかは、このツールでは判断できません。</translation>
</message>
<message>
<source>validate, verify, table, events, magnitude</source>
<extracomment>check_catalog</extracomment>
<translation>検証, 確認, テーブル, イベント, マグニチュード</translation>
</message>
<message>
<source>A table with the columns event, return_period (years) and raster, such as the one from the tool Scenarios.</source>
<extracomment>deaggregate</extracomment>
<translation>列 event、return_period（年）、raster を持つテーブルです。ツール「シナリオ計算」の出力などを指定します。</translation>
</message>
<message>
<source>Quantity</source>
<extracomment>deaggregate</extracomment>
<translation>物理量</translation>
</message>
<message>
<source>For tides beyond the computed ones</source>
<extracomment>deaggregate</extracomment>
<translation>計算した範囲を超える潮位の扱い</translation>
</message>
<message>
<source>At the edge of the flood</source>
<extracomment>deaggregate</extracomment>
<translation>浸水域の縁での扱い</translation>
</message>
<message>
<source>Combine events by</source>
<extracomment>deaggregate</extracomment>
<translation>イベントの合成方法</translation>
</message>
<message>
<source>Nodata is dry land</source>
<extracomment>deaggregate</extracomment>
<translation>nodataを浸水なしとみなす</translation>
</message>
<message>
<source>Levels (m, m/s or m3/s2)</source>
<extracomment>deaggregate</extracomment>
<translation>レベル（m、m/s または m3/s2）</translation>
</message>
<message>
<source>Share among</source>
<extracomment>deaggregate</extracomment>
<translation>寄与率の集計単位</translation>
</message>
<message>
<source>Shares of the hazard</source>
<extracomment>deaggregate</extracomment>
<translation>ハザードへの寄与率</translation>
</message>
<message>
<source>Dominant group</source>
<extracomment>deaggregate</extracomment>
<translation>寄与が最大のグループ</translation>
</message>
<message>
<source>Probability from each group</source>
<extracomment>deaggregate</extracomment>
<translation>グループごとの確率</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. Without it, each scenario is taken at its stage nearest to mean sea level.</source>
<extracomment>deaggregate</extracomment>
<translation>潮位記録または調和定数です。指定しない場合は、各シナリオで平均海面に最も近い潮位の結果を使います。</translation>
</message>
<message>
<source>dt takes the highest tide within some hours. pattern uses the tsunami's time series. gaussian assumes waves that decay over days. By default the catalog's columns decide: window_hours gives dt, gauge gives pattern, and amplitude gives gaussian. Otherwise dt is used.</source>
<extracomment>deaggregate</extracomment>
<translation>dt は数時間内の最高潮位を使います。pattern は津波の時系列を使います。gaussian は数日かけて減衰する波を仮定します。デフォルトではカタログの列で決まり、window_hours があれば dt、gauge があれば pattern、amplitude があれば gaussian になります。いずれもなければ dt を使います。</translation>
</message>
<message>
<source>How long the largest waves keep arriving, for rows that do not say. By default it is measured on the row's gauge, or else it is 1 hour.</source>
<extracomment>deaggregate</extracomment>
<translation>最大級の波が到達し続ける時間で、記載のない行に使います。デフォルトではその行の観測点の時系列から測り、それがなければ1時間とします。</translation>
</message>
<message>
<source>The total rise above today's mean sea level. Leave it empty to use the value that you gave to the tool Scenarios. It is counted only once.</source>
<extracomment>deaggregate</extracomment>
<translation>現在の平均海面からの上昇量の合計です。空欄にすると、ツール「シナリオ計算」で指定した値を使います。二重に加算されることはありません。</translation>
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
<translation>zeta は陸上では浸水深、海上では水位です。eta はどこでも水位です。speed（流速）と momentum_flux（運動量フラックス）には、2次元で計算したシナリオが必要です。</translation>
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
<translation>計算した潮位より高い、または低い潮位に対して、extend は水位を潮位に追従させます。jump は、González et al. (2013) と同様に確率を0または1にします。流れは端の値をそのまま使います。</translation>
</message>
<message>
<source>level</source>
<extracomment>deaggregate</extracomment>
<translation>level</translation>
</message>
<message>
<source>For a cell that is dry at one stage and wet at the next, level lets the water level follow the tide. linear interpolates the depth, as in González et al. (2013), which overstates the probability of flooding.</source>
<extracomment>deaggregate</extracomment>
<translation>ある潮位では浸水せず次の潮位では浸水するセルに対して、level は水位を潮位に追従させます。linear は、González et al. (2013) と同様に浸水深を補間します。この場合、浸水確率は過大になります。</translation>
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
<translation>rates は各イベントの年発生頻度を合計します。probabilities は、各イベントが年に1回しか起こらないものとして、年発生確率を合成します。</translation>
</message>
<message>
<source>Some models write nodata where land stays dry. Choose this for their rasters.</source>
<extracomment>deaggregate</extracomment>
<translation>モデルによっては、浸水しない陸地をnodataとして出力します。そのようなラスタの場合に選んでください。</translation>
</message>
<message>
<source>By default it is 0, which for zeta means any flooding.</source>
<extracomment>deaggregate</extracomment>
<translation>デフォルトは0です。zeta の場合、深さを問わない浸水を意味します。</translation>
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
<translation>zone と magnitude</translation>
</message>
<message>
<source>zone and magnitude are columns of a sampled catalog, whose groups are its zones. Magnitudes are gathered in classes of half a unit.</source>
<extracomment>deaggregate</extracomment>
<translation>zone と magnitude は、抽出したカタログの列です。このカタログでは活動域がグループになります。マグニチュードは0.5刻みの階級にまとめます。</translation>
</message>
<message>
<source>Shares from 0 to 1, with one band for each level and group. Choose the band in the layer's symbology.</source>
<extracomment>deaggregate</extracomment>
<translation>0から1までの寄与率で、レベルとグループの組ごとに1バンドです。バンドはレイヤのシンボロジで選んでください。</translation>
</message>
<message>
<source>The group with the largest share, with one band for each level. It is 0 where nothing exceeds the level. By default it is written beside the shares.</source>
<extracomment>deaggregate</extracomment>
<translation>寄与率が最大のグループで、レベルごとに1バンドです。そのレベルを超えるものがない場所は0です。デフォルトでは寄与率と同じ場所に出力します。</translation>
</message>
<message>
<source>The annual probability from each group, as if it were the only one.</source>
<extracomment>deaggregate</extracomment>
<translation>各グループが単独で存在するとした場合の年超過確率です。</translation>
</message>
<message>
<source>Dominant group on land</source>
<extracomment>deaggregate</extracomment>
<translation>陸上で寄与が最大のグループ</translation>
</message>
<message>
<source>Deaggregate hazard</source>
<extracomment>deaggregate</extracomment>
<translation>ハザードの再分解</translation>
</message>
<message>
<source>Map which sources the hazard comes from.</source>
<extracomment>deaggregate</extracomment>
<translation>ハザードがどの波源に由来するかを地図にします。</translation>
</message>
<message>
<source>Each group of events gets its share of the rate at which a level is exceeded. The groups are in the catalog's column group; without it, each event is a group. Give the same options as you gave to the tool Hazard curves.</source>
<extracomment>deaggregate</extracomment>
<translation>あるレベルを超える頻度に対する寄与率を、イベントのグループごとに求めます。グループはカタログの列 group で指定します。この列がなければ、各イベントが1つのグループになります。ツール「ハザード曲線」と同じオプションを指定してください。</translation>
</message>
<message>
<source>deaggregation, disaggregation, share, dominant source, PTHA</source>
<extracomment>deaggregate</extracomment>
<translation>再分解, デアグリゲーション, 寄与率, 支配的な波源, PTHA</translation>
</message>
<message>
<source>Hazard curves</source>
<extracomment>export_tables</extracomment>
<translation>ハザード曲線</translation>
</message>
<message>
<source>The raster from the tool Hazard curves.</source>
<extracomment>export_tables</extracomment>
<translation>ツール「ハザード曲線」で作成したラスタです。</translation>
</message>
<message>
<source>One map is made for each. By default they are 100 and 500 years.</source>
<extracomment>export_tables</extracomment>
<translation>それぞれについて地図を1つ作成します。デフォルトは100年と500年です。</translation>
</message>
<message>
<source>Key to the files</source>
<extracomment>export_tables</extracomment>
<translation>ファイルの説明</translation>
</message>
<message>
<source>Export hazard tables</source>
<extracomment>export_tables</extracomment>
<translation>ハザードのテーブルのエクスポート</translation>
</message>
<message>
<source>Write the hazard maps and curves as text files, with one line for each cell.</source>
<extracomment>export_tables</extracomment>
<translation>ハザードマップとハザード曲線を、1セル1行のテキストファイルに書き出します。</translation>
</message>
<message>
<source>They have the layout of Appendix D of González et al. (2013). README.txt names their columns.</source>
<extracomment>export_tables</extracomment>
<translation>形式は González et al. (2013) の付録Dと同じです。列の名前は README.txt に記載されます。</translation>
</message>
<message>
<source>text, ASCII, probabilities, PTHA</source>
<extracomment>export_tables</extracomment>
<translation>テキスト, ASCII, 確率, PTHA</translation>
</message>
<message>
<source>Flood raster</source>
<extracomment>flood_maps</extracomment>
<translation>浸水ラスタ</translation>
</message>
<message>
<source>Sites</source>
<extracomment>flood_maps</extracomment>
<translation>対象地点</translation>
</message>
<message>
<source>The flow depths of one flood, from any tool or model, instead of hazard curves.</source>
<extracomment>flood_maps</extracomment>
<translation>ハザード曲線の代わりに使う、1つの浸水の浸水深です。どのツールやモデルの結果でも使えます。</translation>
</message>
<message>
<source>The depth at each is listed. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>flood_maps</extracomment>
<translation>各地点の浸水深を一覧にします。レイヤ、または列 name、lon、lat を持つテーブルを指定してください。</translation>
</message>
<message>
<source>By default it lies beside the curves or the raster, and ends in _maps.</source>
<extracomment>flood_maps</extracomment>
<translation>デフォルトでは曲線またはラスタと同じ場所に置かれ、名前の末尾は _maps になります。</translation>
</message>
<message>
<source>Maps of depth on land</source>
<extracomment>flood_maps</extracomment>
<translation>陸上の浸水深の地図</translation>
</message>
<message>
<source>Flood zones</source>
<extracomment>flood_maps</extracomment>
<translation>浸水区域</translation>
</message>
<message>
<source>Depths at the sites</source>
<extracomment>flood_maps</extracomment>
<translation>対象地点の浸水深</translation>
</message>
<message>
<source>Flooded land (km2)</source>
<extracomment>flood_maps</extracomment>
<translation>浸水面積（km2）</translation>
</message>
<message>
<source>Flood maps</source>
<extracomment>flood_maps</extracomment>
<translation>浸水図</translation>
</message>
<message>
<source>Map the depth on land for any number of return periods, or for one flood.</source>
<extracomment>flood_maps</extracomment>
<translation>任意の数の再現期間、または1つの浸水について、陸上の浸水深を地図にします。</translation>
</message>
<message>
<source>The maps lie over the terrain, with the sea, the tidal zone and the shoreline. Give hazard curves of zeta, or the raster of one flood.</source>
<extracomment>flood_maps</extracomment>
<translation>地図は地形の上に重ね、海、潮間帯、海岸線とともに表示します。zeta のハザード曲線、または1つの浸水のラスタを指定してください。</translation>
</message>
<message>
<source>depth on land, return periods, terrain, shoreline, sites</source>
<extracomment>flood_maps</extracomment>
<translation>陸上の浸水深, 再現期間, 地形, 海岸線, 対象地点</translation>
</message>
<message>
<source>Flood rasters</source>
<extracomment>flood_zones</extracomment>
<translation>浸水ラスタ</translation>
</message>
<message>
<source>Edges of the depth classes (m)</source>
<extracomment>flood_zones</extracomment>
<translation>浸水深の区分の境界値（m）</translation>
</message>
<message>
<source>Percentile of the branches</source>
<extracomment>flood_zones</extracomment>
<translation>分岐のパーセンタイル</translation>
</message>
<message>
<source>Level of the highest tide (m)</source>
<extracomment>flood_zones</extracomment>
<translation>最高潮位（m）</translation>
</message>
<message>
<source>Flow depths from any tool or model, instead of hazard curves.</source>
<extracomment>flood_zones</extracomment>
<translation>ハザード曲線の代わりに使う浸水深です。どのツールやモデルの結果でもかまいません。</translation>
</message>
<message>
<source>By default they are 0.5, 1, 2, 3, 5 and 10 m.</source>
<extracomment>flood_zones</extracomment>
<translation>デフォルトは0.5、1、2、3、5、10 mです。</translation>
</message>
<message>
<source>Use this percentile of the logic tree instead of its mean.</source>
<extracomment>flood_zones</extracomment>
<translation>ロジックツリーの平均の代わりに、このパーセンタイルを使います。</translation>
</message>
<message>
<source>In the DEM's datum. By default it is the highest tide of the curves, or the still water level of the rasters.</source>
<extracomment>flood_zones</extracomment>
<translation>DEMの基準面からの高さです。デフォルトは、曲線の最高潮位またはラスタの静水位です。</translation>
</message>
<message>
<source>It also has the envelope of the land that any scenario floods. QGIS shows the longest return period; filter the layer to see another.</source>
<extracomment>flood_zones</extracomment>
<translation>いずれかのシナリオで浸水する陸地の包絡線も含みます。QGISには最も長い再現期間が表示されます。ほかの再現期間を見るには、レイヤにフィルタをかけてください。</translation>
</message>
<message>
<source>Tidal zone (km2)</source>
<extracomment>flood_zones</extracomment>
<translation>潮間帯の面積（km2）</translation>
</message>
<message>
<source>Draw the flooded land as polygons, by return period and class of depth.</source>
<extracomment>flood_zones</extracomment>
<translation>浸水域を、再現期間と浸水深の区分ごとのポリゴンにします。</translation>
</message>
<message>
<source>Give hazard curves of zeta, or rasters of single floods. Ground that the tide covers with no tsunami is the tidal zone. It has its own polygon, and is not counted as flooded land.</source>
<extracomment>flood_zones</extracomment>
<translation>zetaのハザード曲線、または個々の浸水のラスタを指定してください。津波がなくても潮汐で水没する土地は潮間帯です。潮間帯は別のポリゴンになり、浸水域には含めません。</translation>
</message>
<message>
<source>inundation, polygons, depth classes, tidal zone, envelope</source>
<extracomment>flood_zones</extracomment>
<translation>浸水, ポリゴン, 浸水深の区分, 潮間帯, 包絡線</translation>
</message>
<message>
<source>Percentiles</source>
<extracomment>hazard_curves</extracomment>
<translation>パーセンタイル</translation>
</message>
<message>
<source>More return periods (years)</source>
<extracomment>hazard_curves</extracomment>
<translation>追加の再現期間（年）</translation>
</message>
<message>
<source>By default the levels go as high as any scenario. For zeta the first 35 run from 0 to 12 m.</source>
<extracomment>hazard_curves</extracomment>
<translation>デフォルトでは、レベルは全シナリオの最大値まで設けます。zeta の場合、最初の35個は0から12 mまでです。</translation>
</message>
<message>
<source>For a catalog from the tool Sample scenarios, curves are also written for these percentiles of the zones' logic tree. By default they are 16, 50 and 84.</source>
<extracomment>hazard_curves</extracomment>
<translation>ツール「シナリオの抽出」で作成したカタログでは、活動域のロジックツリーのこれらのパーセンタイルについても曲線を出力します。デフォルトは16、50、84です。</translation>
</message>
<message>
<source>A sampled catalog gets a design scenario for the usual return periods, and also for these.</source>
<extracomment>hazard_curves</extracomment>
<translation>抽出したカタログでは、通常の再現期間に加えて、これらの再現期間についても代表シナリオを求めます。</translation>
</message>
<message>
<source>A raster with one band for each level. With a logic tree it holds the weighted mean, and each branch has its own raster beside it.</source>
<extracomment>hazard_curves</extracomment>
<translation>レベルごとに1バンドを持つラスタです。ロジックツリーを使う場合は加重平均が入り、分岐ごとのラスタも同じ場所に出力されます。</translation>
</message>
<message>
<source>Highest annual probability</source>
<extracomment>hazard_curves</extracomment>
<translation>年超過確率の最大値</translation>
</message>
<message>
<source>Combine the floods of a catalog into a hazard curve for every cell.</source>
<extracomment>hazard_curves</extracomment>
<translation>カタログの浸水計算の結果を合成して、セルごとのハザード曲線を求めます。</translation>
</message>
<message>
<source>A hazard curve is the annual probability that each level is exceeded. The floods may come from the tool Scenarios or from any other model. A cell that any of them leaves out is nodata.</source>
<extracomment>hazard_curves</extracomment>
<translation>ハザード曲線は、各レベルの年超過確率を表します。浸水計算の結果は、ツール「シナリオ計算」によるものでも、他のモデルによるものでもかまいません。いずれかの結果に含まれないセルはnodataになります。</translation>
</message>
<message>
<source>PTHA, probability, exceedance, logic tree</source>
<extracomment>hazard_curves</extracomment>
<translation>PTHA, 確率, 超過確率, ロジックツリー</translation>
</message>
<message>
<source>Probability (fraction)</source>
<extracomment>hazard_map</extracomment>
<translation>確率（0～1）</translation>
</message>
<message>
<source>Exposure time (years)</source>
<extracomment>hazard_map</extracomment>
<translation>評価期間（年）</translation>
</message>
<message>
<source>Branch of the logic tree</source>
<extracomment>hazard_map</extracomment>
<translation>ロジックツリーの分岐</translation>
</message>
<message>
<source>Branch to subtract</source>
<extracomment>hazard_map</extracomment>
<translation>差し引く分岐</translation>
</message>
<message>
<source>Add the terrain and the sea</source>
<extracomment>hazard_map</extracomment>
<translation>地形と海域を追加する</translation>
</message>
<message>
<source>Hazard map</source>
<extracomment>hazard_map</extracomment>
<translation>ハザードマップ</translation>
</message>
<message>
<source>Contours</source>
<extracomment>hazard_map</extracomment>
<translation>等値線</translation>
</message>
<message>
<source>Sampling error</source>
<extracomment>hazard_map</extracomment>
<translation>標本誤差</translation>
</message>
<message>
<source>Give 500 for the 500-year flood. The map then has the annual probability 1 - exp(-1 / return period).</source>
<extracomment>hazard_map</extracomment>
<translation>再現期間500年の浸水なら500を指定してください。地図の年超過確率は 1 - exp(-1 / 再現期間) になります。</translation>
</message>
<message>
<source>The probability within the exposure time, such as 0.02. Give it instead of a return period.</source>
<extracomment>hazard_map</extracomment>
<translation>評価期間内の確率で、0.02などです。再現期間の代わりに指定します。</translation>
</message>
<message>
<source>The time that a probability refers to. Give 50 for 2 % in 50 years.</source>
<extracomment>hazard_map</extracomment>
<translation>確率の対象とする期間です。50年で2 %なら50を指定してください。</translation>
</message>
<message>
<source>depth</source>
<extracomment>hazard_map</extracomment>
<translation>depth</translation>
</message>
<message>
<source>Choose depth for a flood map: it is the flow depth on land alone, with nodata at sea and in the tidal zone. By default it is the quantity of the curves. Curves of zeta give depth, and also eta (surface elevation) if you give the DEMs. Eta is measured as if the earthquake had not moved the ground.</source>
<extracomment>hazard_map</extracomment>
<translation>浸水マップを作るには depth を選んでください。これは陸上の浸水深だけを示し、海上と潮間帯はnodataになります。デフォルトは曲線と同じ物理量です。zetaの曲線からは depth が得られ、DEMを指定すればeta（水位）も得られます。etaは、地震による地盤の変動がなかったものとして測ります。</translation>
</message>
<message>
<source>Use the branch of this name instead of the weighted mean of all branches.</source>
<extracomment>hazard_map</extracomment>
<translation>全分岐の加重平均の代わりに、この名前の分岐を使います。</translation>
</message>
<message>
<source>Use this weighted percentile of the branches, such as 84, instead of their mean. Curves of a sampled catalog have 16, 50 and 84 by default.</source>
<extracomment>hazard_map</extracomment>
<translation>分岐の平均の代わりに、この重み付きパーセンタイル（84など）を使います。抽出したカタログの曲線には、デフォルトで16、50、84があります。</translation>
</message>
<message>
<source>Subtract the map of the branch of this name.</source>
<extracomment>hazard_map</extracomment>
<translation>この名前の分岐の地図を差し引きます。</translation>
</message>
<message>
<source>Beside a map of depth, write the sea with the tidal zone, the shoreline and the terrain.</source>
<extracomment>hazard_map</extracomment>
<translation>浸水深のマップと一緒に、潮間帯を含む海域、海岸線、地形を出力します。</translation>
</message>
<message>
<source>The DEMs of the scenarios. They are needed for eta, and give a map of depth its terrain.</source>
<extracomment>hazard_map</extracomment>
<translation>シナリオに使ったDEMです。etaを求めるのに必要で、浸水深のマップの地形にも使います。</translation>
</message>
<message>
<source>The value that is exceeded with that probability, in m, m/s or m3/s2. On land 0 is dry. Nodata, which is drawn grey, was not modelled.</source>
<extracomment>hazard_map</extracomment>
<translation>その確率で超過される値で、単位は m、m/s または m3/s2 です。陸上の0は浸水なしを表します。灰色で描かれるnodataは計算対象外です。</translation>
</message>
<message>
<source>Lines of equal value. The line at 0 is the edge of the flood.</source>
<extracomment>hazard_map</extracomment>
<translation>値の等しい点を結んだ線です。0の線が浸水域の縁です。</translation>
</message>
<message>
<source>For a sampled catalog. Bands 2 and 3 are the ends of the map's 95 % confidence interval, and band 1 is half of the distance between them. By default it is written beside the map.</source>
<extracomment>hazard_map</extracomment>
<translation>抽出したカタログの場合に出力します。バンド2と3は地図の95 %信頼区間の両端で、バンド1はその幅の半分です。デフォルトでは地図と同じ場所に出力します。</translation>
</message>
<message>
<source>Highest value (m)</source>
<extracomment>hazard_map</extracomment>
<translation>最大値（m）</translation>
</message>
<message>
<source>Highest value</source>
<extracomment>hazard_map</extracomment>
<translation>最大値</translation>
</message>
<message>
<source>Design scenario</source>
<extracomment>hazard_map</extracomment>
<translation>代表シナリオ</translation>
</message>
<message>
<source>Map the flow depth, or another quantity, for one return period or probability.</source>
<extracomment>hazard_map</extracomment>
<translation>1つの再現期間または確率について、浸水深などの物理量を地図にします。</translation>
</message>
<message>
<source>An example is the 100-year flood. Such a map hides events that are only slightly rarer, so look at the probability contours too.</source>
<extracomment>hazard_map</extracomment>
<translation>たとえば再現期間100年の浸水です。このような地図には、それよりわずかに頻度が低いだけのイベントも現れないため、等確率線も確認してください。</translation>
</message>
<message>
<source>PTHA, return period, flood depth, 100-year</source>
<extracomment>hazard_map</extracomment>
<translation>PTHA, 再現期間, 浸水深, 100年確率</translation>
</message>
<message>
<source>Points</source>
<extracomment>hazard_report</extracomment>
<translation>地点</translation>
</message>
<message>
<source>Cross-sections</source>
<extracomment>hazard_report</extracomment>
<translation>断面</translation>
</message>
<message>
<source>Title</source>
<extracomment>hazard_report</extracomment>
<translation>タイトル</translation>
</message>
<message>
<source>Hazard curves of speed</source>
<extracomment>hazard_report</extracomment>
<translation>流速のハザード曲線</translation>
</message>
<message>
<source>Results of evacuation and loss</source>
<extracomment>hazard_report</extracomment>
<translation>避難と損失の結果</translation>
</message>
<message>
<source>Hazard curves are plotted here. Give a layer, or a table with the columns name, lon and lat. By default there are up to three places on land and one at sea.</source>
<extracomment>hazard_report</extracomment>
<translation>これらの地点のハザード曲線を図示します。レイヤ、または列 name、lon、lat を持つテーブルを指定してください。デフォルトは陸上の最大3地点と海上の1地点です。</translation>
</message>
<message>
<source>By default there are two, from the sea across the widest floods. The field name or id labels a line.</source>
<extracomment>hazard_report</extracomment>
<translation>デフォルトでは、海から浸水の最も広い場所を横切る2本です。フィールド name または id が線のラベルになります。</translation>
</message>
<message>
<source>The heading of the page.</source>
<extracomment>hazard_report</extracomment>
<translation>ページの見出しです。</translation>
</message>
<message>
<source>By default they are the DEMs that the curves were made with.</source>
<extracomment>hazard_report</extracomment>
<translation>デフォルトは、ハザード曲線の作成に使ったDEMです。</translation>
</message>
<message>
<source>They give the maps of currents. By default speed_curves.tif is used, if it is beside the curves and from the same catalog.</source>
<extracomment>hazard_report</extracomment>
<translation>流れの地図に使います。デフォルトでは、speed_curves.tif が曲線と同じ場所にあり、同じカタログによるものであれば、それを使います。</translation>
</message>
<message>
<source>Each adds to a chapter. Give the raster of Walking time to safety, the layers of Evacuate by road and Site refuges, the table of Exposure, and curve.csv of Annual loss.</source>
<extracomment>hazard_report</extracomment>
<translation>それぞれの結果が章の内容に加わります。「安全な場所までの徒歩時間」のラスタ、「道路による避難」と「津波避難施設の配置」のレイヤ、「曝露量」のテーブル、「年間損失」の curve.csv を指定してください。</translation>
</message>
<message>
<source>Hazard report</source>
<extracomment>hazard_report</extracomment>
<translation>ハザードレポート</translation>
</message>
<message>
<source>Write a study's report, for a client to read on a screen or on paper.</source>
<extracomment>hazard_report</extracomment>
<translation>依頼者が画面や紙で読むための、検討のレポートを作成します。</translation>
</message>
<message>
<source>It opens with a summary of one page. Then come the maps, the sources, the sites, the currents, the times and the method. The warnings and the options are in an appendix. Each table is also a CSV file, in a folder beside the page.</source>
<extracomment>hazard_report</extracomment>
<translation>冒頭は1ページの概要です。続いて地図、波源、対象地点、流れ、時間、手法を示します。警告とオプションは付録に載せます。各表は、ページと同じ場所のフォルダにCSVファイルとしても保存します。</translation>
</message>
<message>
<source>PTHA, HTML, curves, cross-section, assumptions</source>
<extracomment>hazard_report</extracomment>
<translation>PTHA, HTML, 曲線, 断面, 前提条件</translation>
</message>
<message>
<source>The catalog from the tool Scenarios.</source>
<extracomment>hazard_times</extracomment>
<translation>「シナリオ計算」ツールが出力したカタログです。</translation>
</message>
<message>
<source>Each gets a map of the time within which flooding comes at least that often. Give the same tide and logic tree as you gave to the tool Hazard curves.</source>
<extracomment>hazard_times</extracomment>
<translation>再現期間ごとに、その頻度以上で浸水が始まるのは地震からどれだけの時間以内かを示すマップを作ります。潮汐とロジックツリーは、「ハザード曲線」ツールと同じものを指定してください。</translation>
</message>
<message>
<source>Places that get a row in a table of times. Give a layer, or a table with the columns name, lon and lat. Put a point in the harbour to get its drawdown.</source>
<extracomment>hazard_times</extracomment>
<translation>時間のテーブルに1行ずつ出力する地点です。レイヤ、または列 name、lon、lat のあるテーブルを指定してください。港内に点を置くと、その水位低下量が得られます。</translation>
</message>
<message>
<source>As in the tool Hazard curves.</source>
<extracomment>hazard_times</extracomment>
<translation>「ハザード曲線」ツールと同じです。</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. Without it, a return period takes each scenario at its stage nearest to mean sea level.</source>
<extracomment>hazard_times</extracomment>
<translation>潮位記録または調和定数です。指定しない場合、再現期間の計算には、各シナリオの平均海面に最も近い潮位の結果を使います。</translation>
</message>
<message>
<source>Earliest time of flooding</source>
<extracomment>hazard_times</extracomment>
<translation>最短の浸水開始時間</translation>
</message>
<message>
<source>Times by site</source>
<extracomment>hazard_times</extracomment>
<translation>地点別の時間</translation>
</message>
<message>
<source>Times by site and flood</source>
<extracomment>hazard_times</extracomment>
<translation>地点別・浸水別の時間</translation>
</message>
<message>
<source>Earliest time of flooding (s)</source>
<extracomment>hazard_times</extracomment>
<translation>最短の浸水開始時間（s）</translation>
</message>
<message>
<source>Times of flooding</source>
<extracomment>hazard_times</extracomment>
<translation>浸水開始時間</translation>
</message>
<message>
<source>Map how soon after the earthquake the land floods, over all the floods of a catalog.</source>
<extracomment>hazard_times</extracomment>
<translation>カタログのすべての浸水を対象に、地震から陸地が浸水するまでの時間をマップにします。</translation>
</message>
<message>
<source>One map shows the earliest time of any flood. Plan an evacuation with that one. A map for a return period leaves out floods that come sooner but are rarer than that.</source>
<extracomment>hazard_times</extracomment>
<translation>マップの1つは、すべての浸水のうち最短の時間を示します。避難計画にはこのマップを使ってください。再現期間ごとのマップには、より早く到達しても、その再現期間よりまれな浸水は含まれません。</translation>
</message>
<message>
<source>The scenarios must have been computed in 2D, because transects give no times. The depth that counts as flooding is the one that you gave to the tool Scenarios.</source>
<extracomment>hazard_times</extracomment>
<translation>測線では時間が得られないため、シナリオは2次元で計算しておく必要があります。浸水とみなす深さは、「シナリオ計算」ツールで指定した値です。</translation>
</message>
<message>
<source>PTHA, arrival, evacuation, earliest, drawdown, sites</source>
<extracomment>hazard_times</extracomment>
<translation>PTHA, 到達, 避難, 最短, 水位低下, 地点</translation>
</message>
<message>
<source>Level (m, m/s or m3/s2)</source>
<extracomment>p_contours</extracomment>
<translation>レベル（m、m/s または m3/s2）</translation>
</message>
<message>
<source>Probabilities (fraction)</source>
<extracomment>p_contours</extracomment>
<translation>確率（0～1）</translation>
</message>
<message>
<source>Probability</source>
<extracomment>p_contours</extracomment>
<translation>確率</translation>
</message>
<message>
<source>p-contours</source>
<extracomment>p_contours</extracomment>
<translation>等確率線</translation>
</message>
<message>
<source>It is in the unit of the curves. Give 0 for any flooding.</source>
<extracomment>p_contours</extracomment>
<translation>単位はハザード曲線と同じです。深さを問わない浸水なら0を指定してください。</translation>
</message>
<message>
<source>A line is drawn for each. By default there are eight, from 25 to 10,000 years.</source>
<extracomment>p_contours</extracomment>
<translation>それぞれについて線を描きます。デフォルトは25年から10,000年までの8つです。</translation>
</message>
<message>
<source>A line is also drawn for each of these.</source>
<extracomment>p_contours</extracomment>
<translation>これらの値についても、それぞれ線を描きます。</translation>
</message>
<message>
<source>The probability that the level is exceeded within the exposure time.</source>
<extracomment>p_contours</extracomment>
<translation>評価期間内にそのレベルを超える確率です。</translation>
</message>
<message>
<source>Lines of equal probability.</source>
<extracomment>p_contours</extracomment>
<translation>確率の等しい点を結んだ線です。</translation>
</message>
<message>
<source>Highest probability</source>
<extracomment>p_contours</extracomment>
<translation>確率の最大値</translation>
</message>
<message>
<source>Probability contours (p-contours)</source>
<extracomment>p_contours</extracomment>
<translation>等確率線（p-contours）</translation>
</message>
<message>
<source>Map the probability that one level is exceeded.</source>
<extracomment>p_contours</extracomment>
<translation>1つのレベルを超える確率を地図にします。</translation>
</message>
<message>
<source>For zeta at level 0, this is the probability of any flooding. The line of a return period is then the edge of that return period's flood, and stays on land.</source>
<extracomment>p_contours</extracomment>
<translation>zetaのレベルが0の場合、これは少しでも浸水する確率です。このとき、各再現期間の線はその再現期間の浸水域の境界になり、陸上だけに引かれます。</translation>
</message>
<message>
<source>PTHA, probability, return period, isolines</source>
<extracomment>p_contours</extracomment>
<translation>PTHA, 確率, 再現期間, 等値線</translation>
</message>
<message>
<source>Tide stages (m)</source>
<extracomment>scenarios</extracomment>
<translation>潮位（m）</translation>
</message>
<message>
<source>Mean sea level (m)</source>
<extracomment>scenarios</extracomment>
<translation>平均海面（m）</translation>
</message>
<message>
<source>Scenarios to run again without shortcuts</source>
<extracomment>scenarios</extracomment>
<translation>簡略化なしで再計算するシナリオ数</translation>
</message>
<message>
<source>Keep the cells of the whole shelf</source>
<extracomment>scenarios</extracomment>
<translation>大陸棚全体で元のセルを使う</translation>
</message>
<message>
<source>Nearshore gauge</source>
<extracomment>scenarios</extracomment>
<translation>沿岸の観測点</translation>
</message>
<message>
<source>The default is flume, but for earthquakes choose 2d: it includes refraction, and also gives currents, times and drawdown. auto is 2d if every row is an earthquake or a landslide, and otherwise flume. The other methods compute run-up on 1D transects, and give no times.</source>
<extracomment>scenarios</extracomment>
<translation>デフォルトは flume ですが、地震には 2d を選んでください。2d は屈折を考慮し、流れ、時間、水位低下量も求めます。auto は、すべての行が地震または地すべりなら 2d、それ以外は flume になります。その他の手法は1次元の測線上で遡上高を計算するため、時間は得られません。</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. It sets four tide stages: mean low water, mean sea level, mean higher high water and the highest tide.</source>
<extracomment>scenarios</extracomment>
<translation>潮位記録または調和定数です。ここから、平均低潮位、平均海面、平均高高潮位、最高潮位の4つの潮位を決めます。</translation>
</message>
<message>
<source>The tide levels at which floods are computed, above mean sea level. They replace the four levels from --tide. If both are empty, only mean sea level is used.</source>
<extracomment>scenarios</extracomment>
<translation>浸水を計算する潮位で、平均海面から測ります。--tide で決まる4つの潮位の代わりに使います。どちらも空欄の場合は、平均海面だけを使います。</translation>
</message>
<message>
<source>The elevation of mean sea level (MSL) in the DEM's vertical datum.</source>
<extracomment>scenarios</extracomment>
<translation>DEMの高さの基準面から測った平均海面（MSL）の標高です。</translation>
</message>
<message>
<source>By default they are cast from the DEMs. The method 2d needs none.</source>
<extracomment>scenarios</extracomment>
<translation>デフォルトではDEMから作成します。手法 2d では不要です。</translation>
</message>
<message>
<source>The time to simulate after an earthquake whose row gives none. By default it is the travel time plus 3 hours.</source>
<extracomment>scenarios</extracomment>
<translation>地震発生後の計算時間で、記載のない行に使います。デフォルトは伝播時間に3時間を加えた時間です。</translation>
</message>
<message>
<source>State the number of floods, the grids, the memory, the disk space and the expected time, and then stop. Nothing is written.</source>
<extracomment>scenarios</extracomment>
<translation>浸水計算の件数、格子、メモリ使用量、ディスク使用量、予想所要時間を表示して終了します。ファイルは書き出しません。</translation>
</message>
<message>
<source>With --subgrid, so many scenarios also run on the DEM's own cells, to measure the error. Each takes as long as dozens of the others. By default it is 1 in 100, and 3 at most.</source>
<extracomment>scenarios</extracomment>
<translation>--subgrid を指定した場合、誤差を測るために、この数のシナリオをDEM本来のセルでも計算します。1件あたり、他のシナリオ数十件分の時間がかかります。デフォルトは100件につき1件で、最大3件です。</translation>
</message>
<message>
<source>With --subgrid, the shelf's DEMs keep their own cells also far from the map. Distant tsunamis are then more accurate, and take three or four times as long.</source>
<extracomment>scenarios</extracomment>
<translation>--subgrid のとき、地図から離れた場所でも大陸棚のDEMの元のセルを使います。遠地津波の精度が上がり、計算時間は3〜4倍になります。</translation>
</message>
<message>
<source>The point whose time series the pattern method of tides uses. By default a typical point is chosen.</source>
<extracomment>scenarios</extracomment>
<translation>潮汐のpattern法で時系列を使う地点です。デフォルトでは代表的な地点を選びます。</translation>
</message>
<message>
<source>Finished work is kept here. By default it is the folder cache in the output folder.</source>
<extracomment>scenarios</extracomment>
<translation>完了した計算をここに保存します。デフォルトは出力フォルダ内のフォルダ cache です。</translation>
</message>
<message>
<source>It receives a raster of each flood, and catalog.csv for the tool Hazard curves.</source>
<extracomment>scenarios</extracomment>
<translation>各浸水計算のラスタと、ツール「ハザード曲線」に渡す catalog.csv が出力されます。</translation>
</message>
<message>
<source>Catalog of rasters</source>
<extracomment>scenarios</extracomment>
<translation>ラスタのカタログ</translation>
</message>
<message>
<source>Floods reused</source>
<extracomment>scenarios</extracomment>
<translation>再利用した浸水計算の数</translation>
</message>
<message>
<source>Expected disk space (MB)</source>
<extracomment>scenarios</extracomment>
<translation>予想ディスク使用量（MB）</translation>
</message>
<message>
<source>Scenarios</source>
<extracomment>scenarios</extracomment>
<translation>シナリオ計算</translation>
</message>
<message>
<source>Compute the flood of every earthquake or wave in a catalog, at several tide stages.</source>
<extracomment>scenarios</extracomment>
<translation>カタログにあるすべての地震または波による浸水を、複数の潮位で計算します。</translation>
</message>
<message>
<source>The catalog has the columns event and return_period (years). A row then has a source (a fault file, a displacement grid or a landslide), or a unit_source with slip_m, or a wave.</source>
<extracomment>scenarios</extracomment>
<translation>カタログには列 event と return_period（年）があります。さらに各行に、source（断層ファイル、変位のグリッド、または地すべり）、unit_source と slip_m、波のいずれかを記します。</translation>
</message>
<message>
<source>Finished scenarios are kept in the output folder, and are reused while their inputs do not change. So give a permanent folder, and a cancelled run will resume.</source>
<extracomment>scenarios</extracomment>
<translation>完了したシナリオは出力フォルダに保存され、入力が変わらない限り再利用されます。一時フォルダ以外を指定しておけば、キャンセルした計算を再開できます。</translation>
</message>
<message>
<source>PTHA, catalog, flood, batch, tide stages</source>
<extracomment>scenarios</extracomment>
<translation>PTHA, カタログ, 浸水, 一括計算, 潮位</translation>
</message>
<message>
<source>Buildings</source>
<extracomment>damage</extracomment>
<translation>建物</translation>
</message>
<message>
<source>Points or footprints, with a field of their class and one of their value. A table needs the columns lon and lat.</source>
<extracomment>damage</extracomment>
<translation>分類のフィールドと価額のフィールドを持つ、ポイントまたは建物の外形です。テーブルには列 lon と lat が必要です。</translation>
</message>
<message>
<source>Fragility curves: suppasri, hazus or a file</source>
<extracomment>damage</extracomment>
<translation>フラジリティ曲線：suppasri、hazus、またはファイル</translation>
</message>
<message>
<source>Flow depth</source>
<extracomment>damage</extracomment>
<translation>浸水深</translation>
</message>
<message>
<source>Field of the building's class</source>
<extracomment>damage</extracomment>
<translation>建物の分類のフィールド</translation>
</message>
<message>
<source>Class of buildings that have none</source>
<extracomment>damage</extracomment>
<translation>分類のない建物に使う分類</translation>
</message>
<message>
<source>Table of your classes</source>
<extracomment>damage</extracomment>
<translation>独自の分類のテーブル</translation>
</message>
<message>
<source>Field of the value</source>
<extracomment>damage</extracomment>
<translation>価額のフィールド</translation>
</message>
<message>
<source>Value of a square metre of floor</source>
<extracomment>damage</extracomment>
<translation>床面積1平方メートルあたりの価額</translation>
</message>
<message>
<source>Field of the storeys</source>
<extracomment>damage</extracomment>
<translation>階数のフィールド</translation>
</message>
<message>
<source>Loss ratios (fraction)</source>
<extracomment>damage</extracomment>
<translation>損失率（0～1）</translation>
</message>
<message>
<source>Field of the contents</source>
<extracomment>damage</extracomment>
<translation>収容物のフィールド</translation>
</message>
<message>
<source>Field of the design level</source>
<extracomment>damage</extracomment>
<translation>耐震設計レベルのフィールド</translation>
</message>
<message>
<source>Design level of buildings that have none</source>
<extracomment>damage</extracomment>
<translation>耐震設計レベルのない建物に使うレベル</translation>
</message>
<message>
<source>Field of the occupancy</source>
<extracomment>damage</extracomment>
<translation>用途のフィールド</translation>
</message>
<message>
<source>Field of the floor height</source>
<extracomment>damage</extracomment>
<translation>床高のフィールド</translation>
</message>
<message>
<source>Floor height (m)</source>
<extracomment>damage</extracomment>
<translation>床高（m）</translation>
</message>
<message>
<source>Take 2/3 of the depth and the flux</source>
<extracomment>damage</extracomment>
<translation>浸水深と運動量フラックスを2/3倍にする</translation>
</message>
<message>
<source>Damage</source>
<extracomment>damage</extracomment>
<translation>被害</translation>
</message>
<message>
<source>suppasri needs only the flow depth, and comes from Japan in 2011. hazus needs the momentum flux, and is for buildings in the United States. Or give the path of your own table, with the columns class, state, median, beta and loss_ratio.</source>
<extracomment>damage</extracomment>
<translation>suppasri は2011年の日本の被害に基づくもので、浸水深だけを必要とします。hazus は米国の建物向けで、運動量フラックスを必要とします。列 class、state、median、beta、loss_ratio を持つ独自のテーブルのパスも指定できます。</translation>
</message>
<message>
<source>The greatest depth above the ground. With Hazus it adds the nonstructural parts and the contents.</source>
<extracomment>damage</extracomment>
<translation>地面からの最大の深さです。Hazusでは、これを指定すると非構造部材と収容物も対象になります。</translation>
</message>
<message>
<source>The greatest value of depth times speed squared. Do not multiply the greatest depth by the greatest speed, which come at different times.</source>
<extracomment>damage</extracomment>
<translation>浸水深と流速の2乗の積の最大値です。最大浸水深と最大流速は生じる時刻が異なるため、両者を掛け合わせないでください。</translation>
</message>
<message>
<source>The greatest speed, for your own curves that need it.</source>
<extracomment>damage</extracomment>
<translation>最大流速です。独自の曲線が流速を必要とする場合に使います。</translation>
</message>
<message>
<source>The field with each building's material, Hazus type or class of your table. By default it is the field whose values best match the curves.</source>
<extracomment>damage</extracomment>
<translation>各建物の構造種別、Hazusの建物タイプ、または独自のテーブルの分類を持つフィールドです。デフォルトでは、値が曲線と最もよく一致するフィールドを使います。</translation>
</message>
<message>
<source>The class of buildings that have none, such as wood, rc, masonry or steel.</source>
<extracomment>damage</extracomment>
<translation>分類のない建物に使う分類で、wood、rc、masonry、steel などです。</translation>
</message>
<message>
<source>A table with the columns class and curve. It says which curves each of your own classes takes.</source>
<extracomment>damage</extracomment>
<translation>列 class と curve を持つテーブルです。独自の分類のそれぞれにどの曲線を使うかを指定します。</translation>
</message>
<message>
<source>The field with the cost of rebuilding. By default it is one whose name starts with value. Without one, each building has the value 1.</source>
<extracomment>damage</extracomment>
<translation>再建費用を持つフィールドです。デフォルトでは、名前が value で始まるフィールドを使います。該当するものがなければ、各建物の価額を1とします。</translation>
</message>
<message>
<source>The cost of rebuilding a square metre of floor, for footprints that have no value. It is multiplied by the footprint's area and by its storeys.</source>
<extracomment>damage</extracomment>
<translation>床面積1平方メートルあたりの再建費用で、価額のない建物の外形に使います。これに外形の面積と階数を掛けます。</translation>
</message>
<message>
<source>By default it is the field called storeys, stories, floors or levels.</source>
<extracomment>damage</extracomment>
<translation>デフォルトでは、storeys、stories、floors、levels のいずれかの名前のフィールドを使います。</translation>
</message>
<message>
<source>The cost of repairing each damage state, as a fraction of the building's value. They replace those of the curves, and apply to the state of the structure.</source>
<extracomment>damage</extracomment>
<translation>被害区分ごとの修復費用を、建物の価額に対する比で表したものです。曲線の損失率を置き換え、構造体の被害区分に適用します。</translation>
</message>
<message>
<source>For Hazus, the field with the value of the contents. By default it is one called contents. Without one, contents are left out.</source>
<extracomment>damage</extracomment>
<translation>Hazusで使う、収容物の価額のフィールドです。デフォルトでは contents という名前のフィールドを使います。該当するものがなければ、収容物は含めません。</translation>
</message>
<message>
<source>For Hazus, the field with the seismic design level. By default it is one called hazus_level or design_level.</source>
<extracomment>damage</extracomment>
<translation>Hazusで使う、耐震設計レベルのフィールドです。デフォルトでは hazus_level または design_level という名前のフィールドを使います。</translation>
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
<translation>Hazusで、耐震設計レベルのない建物に使うレベルです。耐震基準導入前（PC）、低（LC）、中（MC）、高（HC）のいずれかです。デフォルトは、最も弱い耐震基準導入前です。</translation>
</message>
<message>
<source>For Hazus, the field with the occupancy, such as RES1 or COM4. A building with none is taken as RES1, a house.</source>
<extracomment>damage</extracomment>
<translation>Hazusで使う、RES1 や COM4 などの用途のフィールドです。用途のない建物は RES1（戸建て住宅）とみなします。</translation>
</message>
<message>
<source>For Hazus, the field with the height of the first floor above the ground. It is in metres, unless its name ends in _ft.</source>
<extracomment>damage</extracomment>
<translation>Hazusで使う、地面から1階の床までの高さのフィールドです。名前が _ft で終わる場合を除き、単位はメートルです。</translation>
</message>
<message>
<source>For Hazus, that height for buildings that have none.</source>
<extracomment>damage</extracomment>
<translation>Hazusで、床高のない建物に使う床高です。</translation>
</message>
<message>
<source>Multiply the depth and the flux by 2/3 first, as the program Hazus does.</source>
<extracomment>damage</extracomment>
<translation>Hazusのプログラムと同様に、浸水深と運動量フラックスをあらかじめ2/3倍にします。</translation>
</message>
<message>
<source>They show which places lie at sea or in the tidal zone, where a raster of zeta holds no flow depth. The toolbox's own flood maps need none.</source>
<extracomment>damage</extracomment>
<translation>どの場所が海上や潮間帯にあるかを判定するのに使います。そこでは、zeta のラスタの値は浸水深ではありません。このツールボックスで作成した浸水マップには不要です。</translation>
</message>
<message>
<source>Some models write nodata where land stays dry. Choose this for their rasters. Otherwise whatever lies on nodata is unknown.</source>
<extracomment>damage</extracomment>
<translation>浸水しない陸地をnodataとして出力するモデルもあります。そのようなモデルのラスタでは、これを選んでください。選ばない場合、nodataの上にあるものはすべて不明とします。</translation>
</message>
<message>
<source>The buildings with their own fields, and the results.</source>
<extracomment>damage</extracomment>
<translation>元のフィールドに計算結果を加えた建物です。</translation>
</message>
<message>
<source>Expected loss</source>
<extracomment>damage</extracomment>
<translation>期待損失</translation>
</message>
<message>
<source>Flooded buildings</source>
<extracomment>damage</extracomment>
<translation>浸水する建物</translation>
</message>
<message>
<source>Buildings of unknown damage</source>
<extracomment>damage</extracomment>
<translation>被害が不明な建物</translation>
</message>
<message>
<source>Damage to buildings</source>
<extracomment>damage</extracomment>
<translation>建物の被害</translation>
</message>
<message>
<source>Evacuation and loss</source>
<extracomment>damage</extracomment>
<translation>避難と損失</translation>
</message>
<message>
<source>Give each building its probability of each damage state, and its expected loss, in one flood.</source>
<extracomment>damage</extracomment>
<translation>1つの浸水について、建物ごとに各被害区分の確率と期待損失を求めます。</translation>
</message>
<message>
<source>The loss on the 500-year map is not the 500-year loss, because that map joins the worst of many tsunamis. For losses with return periods, use the tool Annual loss.</source>
<extracomment>damage</extracomment>
<translation>再現期間500年の地図は多数の津波の最悪の部分を合わせたものなので、その地図での損失は再現期間500年の損失ではありません。再現期間ごとの損失には、ツール「年間損失」を使ってください。</translation>
</message>
<message>
<source>A point takes the value of its cell, and a footprint the highest value of the land under it. A building on nodata or outside the map is unknown, and never dry. Shaking is left out.</source>
<extracomment>damage</extracomment>
<translation>ポイントにはそのセルの値を、建物の外形にはその下の陸地の最大値を使います。nodataの上や地図の外にある建物は不明とし、浸水なしとはみなしません。地震の揺れは考慮しません。</translation>
</message>
<message>
<source>fragility, Suppasri, Hazus, damage states, vulnerability, loss</source>
<extracomment>damage</extracomment>
<translation>フラジリティ, Suppasri, Hazus, 被害区分, 脆弱性, 損失</translation>
</message>
<message>
<source>Transects or run-up</source>
<extracomment>energy_grade_line</extracomment>
<translation>測線または遡上高</translation>
</message>
<message>
<source>The layer from Run-up on transects, whose run-up gives the inundation limit. With a raster of flow depth, any lines from the sea to the land will do.</source>
<extracomment>energy_grade_line</extracomment>
<translation>「測線上の遡上高」で作成したレイヤで、その遡上高から浸水限界を求めます。浸水深のラスタを指定する場合は、海から陸へ向かう任意のラインを使えます。</translation>
</message>
<message>
<source>Flow depth that gives the inundation limit</source>
<extracomment>energy_grade_line</extracomment>
<translation>浸水限界を求めるための浸水深</translation>
</message>
<message>
<source>Froude number at the shoreline</source>
<extracomment>energy_grade_line</extracomment>
<translation>汀線でのフルード数</translation>
</message>
<message>
<source>Spacing of the results (m)</source>
<extracomment>energy_grade_line</extracomment>
<translation>結果の間隔（m）</translation>
</message>
<message>
<source>Transect to plot</source>
<extracomment>energy_grade_line</extracomment>
<translation>グラフにする測線</translation>
</message>
<message>
<source>Longest step (m)</source>
<extracomment>energy_grade_line</extracomment>
<translation>最大の刻み幅（m）</translation>
</message>
<message>
<source>Depth and speed</source>
<extracomment>energy_grade_line</extracomment>
<translation>浸水深と流速</translation>
</message>
<message>
<source>Plot</source>
<extracomment>energy_grade_line</extracomment>
<translation>グラフ</translation>
</message>
<message>
<source>In place of transects, a table of distance inland and elevation. Its last row is the inundation limit. It may have a column manning.</source>
<extracomment>energy_grade_line</extracomment>
<translation>測線の代わりに使う、内陸方向の距離と標高のテーブルです。最後の行が浸水限界です。列 manning を含めることもできます。</translation>
</message>
<message>
<source>A raster of flow depth, such as a hazard map. The limit is where a transect first leaves the flood.</source>
<extracomment>energy_grade_line</extracomment>
<translation>ハザードマップなどの浸水深のラスタです。測線が初めて浸水域を出る位置を浸水限界とします。</translation>
</message>
<message>
<source>The ground, for lines that have no profile in their Z.</source>
<extracomment>energy_grade_line</extracomment>
<translation>Z値に地形断面を持たないラインに使う地盤高です。</translation>
</message>
<message>
<source>The friction of the land. Here a greater n gives a deeper and faster flow, because the water must still reach the limit.</source>
<extracomment>energy_grade_line</extracomment>
<translation>陸地の摩擦です。この方法では水が必ず浸水限界に達するものとするため、nが大きいほど流れは深く、速くなります。</translation>
</message>
<message>
<source>The coefficient alpha. The Froude number falls from it to 0 at the limit.</source>
<extracomment>energy_grade_line</extracomment>
<translation>係数alphaです。フルード数はこの値から減少し、浸水限界で0になります。</translation>
</message>
<message>
<source>The distance between the points on a transect, and between the rows that are added to a coarse profile. It does not change the result.</source>
<extracomment>energy_grade_line</extracomment>
<translation>測線上のポイントの間隔であり、粗い地形断面に追加する行の間隔でもあります。計算結果は変わりません。</translation>
</message>
<message>
<source>The id of the transect to plot. By default it is the deepest at the shore.</source>
<extracomment>energy_grade_line</extracomment>
<translation>グラフにする測線の id です。デフォルトでは、汀線での浸水深が最も大きい測線です。</translation>
</message>
<message>
<source>Friction that varies along the transects. The number in --manning fills its gaps.</source>
<extracomment>energy_grade_line</extracomment>
<translation>測線に沿って変化する摩擦です。値のない場所には --manning の数値を使います。</translation>
</message>
<message>
<source>Choose this if another model's raster of flow depth has nodata on dry land.</source>
<extracomment>energy_grade_line</extracomment>
<translation>他のモデルの浸水深のラスタで、浸水しない陸地がnodataになっている場合に選んでください。</translation>
</message>
<message>
<source>For a profile. By default, rows up to 30.5 m apart are the steps of the calculation, and longer stretches are cut into steps of 5 cm. Transects always have the fine steps.</source>
<extracomment>energy_grade_line</extracomment>
<translation>地形断面に使います。デフォルトでは、間隔が30.5 m以下の行はそのまま計算の刻みとし、それより長い区間は5 cm刻みに分割します。測線には常に細かい刻みを使います。</translation>
</message>
<message>
<source>Points along each transect, or a table for a profile. A CSV file serves for both.</source>
<extracomment>energy_grade_line</extracomment>
<translation>各測線に沿ったポイント、または地形断面の場合はテーブルです。CSVファイルはどちらにも使えます。</translation>
</message>
<message>
<source>PNG files (*.png)</source>
<extracomment>energy_grade_line</extracomment>
<translation>PNGファイル (*.png)</translation>
</message>
<message>
<source>A picture of the ground, the water, the energy line and the speed.</source>
<extracomment>energy_grade_line</extracomment>
<translation>地盤、水面、エネルギー線、流速を示す図です。</translation>
</message>
<message>
<source>Depth at the shoreline (m)</source>
<extracomment>energy_grade_line</extracomment>
<translation>汀線での浸水深（m）</translation>
</message>
<message>
<source>Speed at the shoreline (m/s)</source>
<extracomment>energy_grade_line</extracomment>
<translation>汀線での流速（m/s）</translation>
</message>
<message>
<source>Energy grade line</source>
<extracomment>energy_grade_line</extracomment>
<translation>エネルギー線</translation>
</message>
<message>
<source>Estimate the depth and the speed over land from the inundation limit, after ASCE 7.</source>
<extracomment>energy_grade_line</extracomment>
<translation>ASCE 7の方法にならい、浸水限界から陸上の浸水深と流速を推定します。</translation>
</message>
<message>
<source>The energy of the flow is added up from the limit to the shoreline, along transects or on one profile. The tool does not claim to comply with the standard, and it applies none of the standard's limits on the design speed.</source>
<extracomment>energy_grade_line</extracomment>
<translation>測線または1つの地形断面に沿って、浸水限界から汀線まで流れのエネルギーを積算します。このツールは同基準への適合をうたうものではなく、同基準が定める設計流速の制限も一切適用しません。</translation>
</message>
<message>
<source>ASCE 7, EGL, EGLA, velocity, design, loads, momentum flux</source>
<extracomment>energy_grade_line</extracomment>
<translation>ASCE 7, EGL, EGLA, 流速, 設計, 荷重, 運動量フラックス</translation>
</message>
<message>
<source>Roads</source>
<extracomment>evacuate</extracomment>
<translation>道路</translation>
</message>
<message>
<source>Roads and paths, such as OpenStreetMap's. Lines join where they share a vertex. Ways that their tags close to walkers are left out.</source>
<extracomment>evacuate</extracomment>
<translation>OpenStreetMapなどの道路と歩行者用の道です。ラインは頂点を共有する位置でつながります。タグで歩行者が通行できないとされている道は除きます。</translation>
</message>
<message>
<source>People</source>
<extracomment>evacuate</extracomment>
<translation>人口</translation>
</message>
<message>
<source>Shelters</source>
<extracomment>evacuate</extracomment>
<translation>避難場所</translation>
</message>
<message>
<source>Vertical refuges</source>
<extracomment>evacuate</extracomment>
<translation>津波避難タワー・ビル</translation>
</message>
<message>
<source>Field that counts the people</source>
<extracomment>evacuate</extracomment>
<translation>人数のフィールド</translation>
</message>
<message>
<source>Delay before leaving (s)</source>
<extracomment>evacuate</extracomment>
<translation>避難開始までの時間（s）</translation>
</message>
<message>
<source>Walking speed (m/s)</source>
<extracomment>evacuate</extracomment>
<translation>歩行速度（m/s）</translation>
</message>
<message>
<source>Route</source>
<extracomment>evacuate</extracomment>
<translation>経路</translation>
</message>
<message>
<source>Test the whole way from door to shelter</source>
<extracomment>evacuate</extracomment>
<translation>玄関から避難場所までの全区間を判定する</translation>
</message>
<message>
<source>Roads that never flood are safe</source>
<extracomment>evacuate</extracomment>
<translation>浸水しない道路を安全とみなす</translation>
</message>
<message>
<source>Bridges are out</source>
<extracomment>evacuate</extracomment>
<translation>橋を通行不能とする</translation>
</message>
<message>
<source>Time to climb a refuge (s)</source>
<extracomment>evacuate</extracomment>
<translation>津波避難施設を上る時間（s）</translation>
</message>
<message>
<source>Meaning of nodata</source>
<extracomment>evacuate</extracomment>
<translation>nodataの意味</translation>
</message>
<message>
<source>Greatest distance from a road (m)</source>
<extracomment>evacuate</extracomment>
<translation>道路からの最大距離（m）</translation>
</message>
<message>
<source>Join dead ends within (m)</source>
<extracomment>evacuate</extracomment>
<translation>行き止まりを接続する距離（m）</translation>
</message>
<message>
<source>Scale of the further wait (s)</source>
<extracomment>evacuate</extracomment>
<translation>追加の待ち時間の尺度パラメータ（s）</translation>
</message>
<message>
<source>Assumed share of the caught who die (fraction)</source>
<extracomment>evacuate</extracomment>
<translation>逃げ遅れた人の想定死亡率（0～1）</translation>
</message>
<message>
<source>Evacuation roads</source>
<extracomment>evacuate</extracomment>
<translation>避難に使う道路</translation>
</message>
<message>
<source>Main routes</source>
<extracomment>evacuate</extracomment>
<translation>主な避難経路</translation>
</message>
<message>
<source>People's outcomes</source>
<extracomment>evacuate</extracomment>
<translation>各人の避難の成否</translation>
</message>
<message>
<source>Use of the shelters</source>
<extracomment>evacuate</extracomment>
<translation>避難場所の利用状況</translation>
</message>
<message>
<source>Points, buildings, census polygons, or a raster of people in each cell. A table needs the columns lon and lat.</source>
<extracomment>evacuate</extracomment>
<translation>ポイント、建物、国勢調査のポリゴン、またはセルごとの人数のラスタです。テーブルには列 lon と lat が必要です。</translation>
</message>
<message>
<source>Seconds from the earthquake until the land floods. A raster of the wave's arrival is not the same.</source>
<extracomment>evacuate</extracomment>
<translation>地震から陸地が浸水するまでの秒数です。波の到達時間のラスタとは異なります。</translation>
</message>
<message>
<source>Assembly areas on high ground, at which a route ends.</source>
<extracomment>evacuate</extracomment>
<translation>経路の終点となる、高台の集合場所です。</translation>
</message>
<message>
<source>Towers and tall buildings that exist. They are safe for those who arrive before the water.</source>
<extracomment>evacuate</extracomment>
<translation>既存のタワーや高い建物です。津波より先に着いた人は安全とします。</translation>
</message>
<message>
<source>By default it is one called people, population or residents. Without one, each point is one person.</source>
<extracomment>evacuate</extracomment>
<translation>デフォルトでは、people、population、residents のいずれかの名前のフィールドを使います。該当するものがなければ、各ポイントを1人とします。</translation>
</message>
<message>
<source>The time from the earthquake until people set out.</source>
<extracomment>evacuate</extracomment>
<translation>地震から避難を始めるまでの時間です。</translation>
</message>
<message>
<source>Without a DEM it is the speed along every road. With one it is the speed on a gentle descent, and level ground is 16 % slower.</source>
<extracomment>evacuate</extracomment>
<translation>DEMがない場合は、すべての道路での速度です。DEMがある場合は緩い下り坂での速度で、平地では16 %遅くなります。</translation>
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
<translation>best（最良の経路）は、最も遅く出発できる経路です。shortest（最短の経路）は、どこが先に浸水するかにかかわらず、最寄りの避難場所へ向かいます。</translation>
</message>
<message>
<source>Test the flood all along each road, and count each person's walk to the road. By default the flood is tested at the roads' vertices, and people start at the nearest.</source>
<extracomment>evacuate</extracomment>
<translation>各道路の全区間で浸水を判定し、各人が道路まで歩く分も含めます。デフォルトでは道路の頂点で浸水を判定し、人は最寄りの頂点から出発します。</translation>
</message>
<message>
<source>A route may also end on any road that never floods, if the dry land there covers a hectare or more.</source>
<extracomment>evacuate</extracomment>
<translation>浸水しない陸地が1ヘクタール以上ある場所では、浸水しない道路も経路の終点にできます。</translation>
</message>
<message>
<source>Leave out the roads that are marked as bridges.</source>
<extracomment>evacuate</extracomment>
<translation>橋とされている道路を除きます。</translation>
</message>
<message>
<source>People must reach a refuge this long before the water does.</source>
<extracomment>evacuate</extracomment>
<translation>津波よりこの時間だけ早く、津波避難施設に着く必要があります。</translation>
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
<translation>浸水開始時間のnodataが何を意味するかを指定します。auto の場合、このツールボックスのラスタのように浸水しない陸地を1e9で表すラスタでは unknown（不明）とします。それ以外のラスタでは dry（浸水なし）とします。</translation>
</message>
<message>
<source>People and shelters that are farther from every road are not joined to one.</source>
<extracomment>evacuate</extracomment>
<translation>どの道路からもこれより遠い人と避難場所は、道路に接続しません。</translation>
</message>
<message>
<source>A dead end is joined to other roads that are this near it.</source>
<extracomment>evacuate</extracomment>
<translation>行き止まりの端点は、この距離以内にある他の道路に接続されます。</translation>
</message>
<message>
<source>Elevations, for the slopes of the roads. Without them, all roads are level.</source>
<extracomment>evacuate</extracomment>
<translation>道路の勾配を求めるための標高です。指定しない場合、すべての道路を平坦とします。</translation>
</message>
<message>
<source>People leave at different times. For the expected number caught, each waits for the delay, and then for a time that has a Rayleigh distribution of this scale.</source>
<extracomment>evacuate</extracomment>
<translation>避難を始める時刻は人によって異なります。逃げ遅れる人数の期待値を求める際は、各人が避難開始までの時間の後に、この尺度パラメータのレイリー分布に従う時間だけさらに待つものとします。</translation>
</message>
<message>
<source>Your own assumption. It is multiplied by the people caught.</source>
<extracomment>evacuate</extracomment>
<translation>利用者自身の想定値です。これを逃げ遅れる人数に掛けます。</translation>
</message>
<message>
<source>Every road on the map, drawn in the direction of escape, with the people on it.</source>
<extracomment>evacuate</extracomment>
<translation>地図上のすべての道路です。避難する向きに描かれ、そこを通る人数を持ちます。</translation>
</message>
<message>
<source>The routes that carry many people, with arrows for a public map.</source>
<extracomment>evacuate</extracomment>
<translation>多くの人が通る経路で、住民向けの地図に使える矢印が付きます。</translation>
</message>
<message>
<source>Each person or building as a point, with its outcome.</source>
<extracomment>evacuate</extracomment>
<translation>各人または各建物を表すポイントで、避難の成否を持ちます。</translation>
</message>
<message>
<source>Each shelter and refuge as a point, with the people who head for it.</source>
<extracomment>evacuate</extracomment>
<translation>各避難場所と津波避難施設を表すポイントで、そこへ向かう人数を持ちます。</translation>
</message>
<message>
<source>People caught</source>
<extracomment>evacuate</extracomment>
<translation>逃げ遅れる人数</translation>
</message>
<message>
<source>People with an unknown outcome</source>
<extracomment>evacuate</extracomment>
<translation>避難の成否が不明な人数</translation>
</message>
<message>
<source>Evacuate by road</source>
<extracomment>evacuate</extracomment>
<translation>道路による避難</translation>
</message>
<message>
<source>Find who can walk to safety ahead of the water, by which roads, and how fast they must go.</source>
<extracomment>evacuate</extracomment>
<translation>津波より先に徒歩で安全な場所へ着けるのは誰か、どの道路を通るか、どれだけの速さが必要かを求めます。</translation>
</message>
<message>
<source>Each road gets its direction of escape, the least speed that beats the wave, and the latest departure. The model has no crowding and no cars.</source>
<extracomment>evacuate</extracomment>
<translation>道路ごとに、避難する向き、津波から逃げ切れる最低速度、最も遅い出発時刻を求めます。このモデルは混雑と自動車を考慮しません。</translation>
</message>
<message>
<source>evacuation, routes, beat the wave, network, OpenStreetMap, shelters, casualties</source>
<extracomment>evacuate</extracomment>
<translation>避難, 避難経路, 逃げ切り, ネットワーク, OpenStreetMap, 避難場所, 人的被害</translation>
</message>
<message>
<source>Flood depths</source>
<extracomment>exposure</extracomment>
<translation>浸水深</translation>
</message>
<message>
<source>Rasters of flow depth, such as the flood maps of several return periods.</source>
<extracomment>exposure</extracomment>
<translation>複数の再現期間の浸水マップなど、浸水深のラスタです。</translation>
</message>
<message>
<source>Assets</source>
<extracomment>exposure</extracomment>
<translation>集計対象</translation>
</message>
<message>
<source>Districts</source>
<extracomment>exposure</extracomment>
<translation>地区</translation>
</message>
<message>
<source>Field of the district's name</source>
<extracomment>exposure</extracomment>
<translation>地区名のフィールド</translation>
</message>
<message>
<source>More fields to sum</source>
<extracomment>exposure</extracomment>
<translation>追加で合計するフィールド</translation>
</message>
<message>
<source>Walking time</source>
<extracomment>exposure</extracomment>
<translation>徒歩時間</translation>
</message>
<message>
<source>Polygons are</source>
<extracomment>exposure</extracomment>
<translation>ポリゴンの種類</translation>
</message>
<message>
<source>Buildings that house the people</source>
<extracomment>exposure</extracomment>
<translation>人が住む建物</translation>
</message>
<message>
<source>Exposure</source>
<extracomment>exposure</extracomment>
<translation>曝露量</translation>
</message>
<message>
<source>Exposure by district</source>
<extracomment>exposure</extracomment>
<translation>地区別の曝露量</translation>
</message>
<message>
<source>Layers of points, lines or polygons, tables with lon and lat, or rasters of people in each cell. Fields called people, population or residents, and value, are summed.</source>
<extracomment>exposure</extracomment>
<translation>ポイント、ライン、ポリゴンのレイヤ、lon と lat を持つテーブル、またはセルごとの人数のラスタです。people、population、residents のいずれかの名前のフィールドと、value という名前のフィールドを合計します。</translation>
</message>
<message>
<source>Polygons by which the sums are divided.</source>
<extracomment>exposure</extracomment>
<translation>合計を分けて集計するためのポリゴンです。</translation>
</message>
<message>
<source>By default it is the field called name.</source>
<extracomment>exposure</extracomment>
<translation>デフォルトでは name という名前のフィールドを使います。</translation>
</message>
<message>
<source>Fields of the assets, such as beds or pupils. Each gives a column that starts with sum.</source>
<extracomment>exposure</extracomment>
<translation>病床数や児童生徒数など、集計対象のフィールドです。それぞれについて、名前が sum で始まる列ができます。</translation>
</message>
<message>
<source>The raster from the tool Walking time. The sums are then divided by it too.</source>
<extracomment>exposure</extracomment>
<translation>ツール「安全な場所までの徒歩時間」で作成したラスタです。指定すると、徒歩時間別にも集計します。</translation>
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
<translation>footprints（建物の外形）は全体を1つとして数え、areas（区域）は値を均等に配分します。デフォルトでは、レイヤのポリゴンの半数が5,000平方メートルより大きければ areas とします。</translation>
</message>
<message>
<source>The sums of a census polygon are shared among these, if it holds any.</source>
<extracomment>exposure</extracomment>
<translation>国勢調査のポリゴンの中にこれらの建物があれば、ポリゴンの合計値をその建物に配分します。</translation>
</message>
<message>
<source>A table with a row for each flood, layer, district and class of depth.</source>
<extracomment>exposure</extracomment>
<translation>浸水、レイヤ、地区、浸水深の区分の組ごとに1行を持つテーブルです。</translation>
</message>
<message>
<source>The districts, with what the last flood covers in each.</source>
<extracomment>exposure</extracomment>
<translation>各地区に、最後に指定した浸水で水に覆われるものの集計を加えたものです。</translation>
</message>
<message>
<source>Flooded assets</source>
<extracomment>exposure</extracomment>
<translation>浸水する集計対象</translation>
</message>
<message>
<source>People on flooded land</source>
<extracomment>exposure</extracomment>
<translation>浸水域内の人口</translation>
</message>
<message>
<source>Assets where the flood is unknown</source>
<extracomment>exposure</extracomment>
<translation>浸水が不明な場所にある集計対象</translation>
</message>
<message>
<source>Count the people, buildings, roads and other assets in each class of flow depth.</source>
<extracomment>exposure</extracomment>
<translation>人口、建物、道路などの集計対象を、浸水深の区分ごとに数えます。</translation>
</message>
<message>
<source>A point takes the depth of its cell, and a footprint the greatest depth under it. Lines are cut at the cells. Census polygons and population grids are spread evenly over their land. An asset on nodata or outside the map is unknown, and never dry.</source>
<extracomment>exposure</extracomment>
<translation>ポイントにはそのセルの浸水深を、建物の外形にはその下の最大の浸水深を使います。ラインはセルの境界で分割します。国勢調査のポリゴンと人口メッシュは、その陸地に均等に配分します。nodataの上や地図の外にある集計対象は不明とし、浸水なしとはみなしません。</translation>
</message>
<message>
<source>people, buildings, roads, population grid, districts, depth classes, count</source>
<extracomment>exposure</extracomment>
<translation>人口, 建物, 道路, 人口メッシュ, 地区, 浸水深の区分, 集計</translation>
</message>
<message>
<source>The catalog from the tool Scenarios, or any catalog of flood rasters.</source>
<extracomment>loss</extracomment>
<translation>ツール「シナリオ計算」で作成したカタログ、または浸水のラスタの任意のカタログです。</translation>
</message>
<message>
<source>The rows are hazard maps</source>
<extracomment>loss</extracomment>
<translation>各行をハザードマップとみなす</translation>
</message>
<message>
<source>By default they are 100, 250, 500, 1000 and 2500 years.</source>
<extracomment>loss</extracomment>
<translation>デフォルトは100、250、500、1000、2500年です。</translation>
</message>
<message>
<source>Choose this if you have only hazard maps. Give each a row with its return period. The annual loss is then a rough estimate.</source>
<extracomment>loss</extracomment>
<translation>ハザードマップしかない場合に選んでください。地図ごとに1行とし、その再現期間を記載してください。この場合、年間損失は概算になります。</translation>
</message>
<message>
<source>Average annual loss</source>
<extracomment>loss</extracomment>
<translation>年平均損失</translation>
</message>
<message>
<source>Loss by event</source>
<extracomment>loss</extracomment>
<translation>イベント別の損失</translation>
</message>
<message>
<source>Loss exceedance curve</source>
<extracomment>loss</extracomment>
<translation>損失の超過確率曲線</translation>
</message>
<message>
<source>Annual loss by building</source>
<extracomment>loss</extracomment>
<translation>建物別の年間損失</translation>
</message>
<message>
<source>Annual loss</source>
<extracomment>loss</extracomment>
<translation>年間損失</translation>
</message>
<message>
<source>Compute the loss of each tsunami of a catalog, the annual average and the exceedance curve.</source>
<extracomment>loss</extracomment>
<translation>カタログの各津波による損失、その年平均、超過確率曲線を計算します。</translation>
</message>
<message>
<source>The loss for a return period comes from whole tsunamis. It is not the loss on the flood map of that period, which joins the worst of many. Give the same tide and logic tree as you gave to the tool Hazard curves, and the DEMs, so that buildings at sea are found.</source>
<extracomment>loss</extracomment>
<translation>再現期間ごとの損失は、個々の津波全体の損失から求めます。多数の津波の最悪の部分を合わせた、その再現期間の浸水マップでの損失とは異なります。ツール「ハザード曲線」と同じ潮汐とロジックツリーを指定し、海上にある建物を検出できるようにDEMも指定してください。</translation>
</message>
<message>
<source>risk, AAL, average annual loss, exceedance curve, probable maximum loss, fragility</source>
<extracomment>loss</extracomment>
<translation>リスク, AAL, 年平均損失, 超過確率曲線, 予想最大損失, フラジリティ</translation>
</message>
<message>
<source>Number of refuges</source>
<extracomment>site_refuges</extracomment>
<translation>津波避難施設の数</translation>
</message>
<message>
<source>Fewer are chosen if no further site saves anyone.</source>
<extracomment>site_refuges</extracomment>
<translation>地点を追加しても助かる人が増えない場合は、これより少ない数を選びます。</translation>
</message>
<message>
<source>Candidate sites</source>
<extracomment>site_refuges</extracomment>
<translation>候補地</translation>
</message>
<message>
<source>People that a refuge holds</source>
<extracomment>site_refuges</extracomment>
<translation>津波避難施設の収容人数</translation>
</message>
<message>
<source>Field of the capacities</source>
<extracomment>site_refuges</extracomment>
<translation>収容人数のフィールド</translation>
</message>
<message>
<source>Flood</source>
<extracomment>site_refuges</extracomment>
<translation>浸水</translation>
</message>
<message>
<source>Longest walk allowed (s)</source>
<extracomment>site_refuges</extracomment>
<translation>許容する最長の徒歩時間（s）</translation>
</message>
<message>
<source>Scheme of the land cover</source>
<extracomment>site_refuges</extracomment>
<translation>土地被覆の分類体系</translation>
</message>
<message>
<source>Speed conservation values</source>
<extracomment>site_refuges</extracomment>
<translation>歩行速度の係数（SCV）</translation>
</message>
<message>
<source>Barriers</source>
<extracomment>site_refuges</extracomment>
<translation>障害物</translation>
</message>
<message>
<source>The speed is that on level ground</source>
<extracomment>site_refuges</extracomment>
<translation>速度を平地での値とする</translation>
</message>
<message>
<source>Neighbours of a cell</source>
<extracomment>site_refuges</extracomment>
<translation>セルの近傍数</translation>
</message>
<message>
<source>Smallest safe area (m2)</source>
<extracomment>site_refuges</extracomment>
<translation>安全な場所の最小面積（m2）</translation>
</message>
<message>
<source>Freeboard (m)</source>
<extracomment>site_refuges</extracomment>
<translation>余裕高（m）</translation>
</message>
<message>
<source>Nodata in the flood is dry land</source>
<extracomment>site_refuges</extracomment>
<translation>浸水のnodataを浸水なしとみなす</translation>
</message>
<message>
<source>Sites for refuges</source>
<extracomment>site_refuges</extracomment>
<translation>津波避難施設の設置地点</translation>
</message>
<message>
<source>Over the terrain they may be left out. Each flooded hectare is then one person.</source>
<extracomment>site_refuges</extracomment>
<translation>地形上を歩く場合は省略できます。その場合、浸水域1ヘクタールを1人とします。</translation>
</message>
<message>
<source>Buildings or plots that could be refuges. By default, points on land that floods are tried.</source>
<extracomment>site_refuges</extracomment>
<translation>津波避難施設にできる建物や敷地です。デフォルトでは、浸水域内の地点を試します。</translation>
</message>
<message>
<source>It applies to each candidate that has no capacity of its own. By default there is no limit.</source>
<extracomment>site_refuges</extracomment>
<translation>個別の収容人数がない候補地に適用します。デフォルトでは上限はありません。</translation>
</message>
<message>
<source>The candidates' field with the people that each holds. By default it is one called capacity.</source>
<extracomment>site_refuges</extracomment>
<translation>各候補地の収容人数を持つフィールドです。デフォルトでは capacity という名前のフィールドを使います。</translation>
</message>
<message>
<source>Elevations, for the slopes. Without them, all roads are level.</source>
<extracomment>site_refuges</extracomment>
<translation>勾配を求めるための標高です。指定しない場合、すべての道路を平坦とします。</translation>
</message>
<message>
<source>Flow depths. With them people walk over the terrain, and not only along roads.</source>
<extracomment>site_refuges</extracomment>
<translation>浸水深です。指定すると、人は道路沿いだけでなく地形上を歩きます。</translation>
</message>
<message>
<source>Over the terrain, people count as caught if their walk and climb take longer.</source>
<extracomment>site_refuges</extracomment>
<translation>地形上を歩く場合、歩く時間と上る時間の合計がこれを超える人は、逃げ遅れるものとして数えます。</translation>
</message>
<message>
<source>A raster of classes, which slow walkers or stop them. Without it, all land is as quick as a road.</source>
<extracomment>site_refuges</extracomment>
<translation>歩行を遅くしたり妨げたりする土地の分類のラスタです。指定しない場合、どの陸地も道路と同じ速さで歩けるものとします。</translation>
</message>
<message>
<source>values</source>
<extracomment>site_refuges</extracomment>
<translation>values</translation>
</message>
<message>
<source>The codes of the land cover. By default it is the scheme that they fit. Choose values if the raster holds speed conservation values itself.</source>
<extracomment>site_refuges</extracomment>
<translation>土地被覆のコードの体系です。デフォルトでは、コードが当てはまる分類体系を使います。ラスタが歩行速度の係数そのものを持つ場合は、values を選んでください。</translation>
</message>
<message>
<source>The columns code and scv. A speed conservation value is 1 on a road, and 0 where nobody can pass. With a scheme, the table need only hold the codes that differ.</source>
<extracomment>site_refuges</extracomment>
<translation>列 code と scv を持つテーブルです。歩行速度の係数は、道路で1、通行できない場所で0です。分類体系を使う場合、テーブルには値が異なるコードだけを記載すれば十分です。</translation>
</message>
<message>
<source>Buildings, fences and rivers that nobody can cross.</source>
<extracomment>site_refuges</extracomment>
<translation>通り抜けられない建物、柵、川です。</translation>
</message>
<message>
<source>Take the speed as that on a level road instead.</source>
<extracomment>site_refuges</extracomment>
<translation>指定した速度を、平坦な道路での速度として扱います。</translation>
</message>
<message>
<source>The directions of a step: 8 or 16. They overstate a distance by up to 8.2 % and 2.7 %.</source>
<extracomment>site_refuges</extracomment>
<translation>1回の移動で進める方向の数で、8または16です。距離はそれぞれ最大で8.2 %、2.7 %過大になります。</translation>
</message>
<message>
<source>A smaller patch of dry land is not safe. By default it is four cells of the flood, and at least 250 m2. For a public map, give 10,000 or more.</source>
<extracomment>site_refuges</extracomment>
<translation>浸水しない陸地でも、これより狭いものは安全とみなしません。デフォルトは浸水のラスタの4セル分で、最低でも250 m2です。住民向けの地図には10,000以上を指定してください。</translation>
</message>
<message>
<source>Dry land is safe only if it is this high above the nearest flood water.</source>
<extracomment>site_refuges</extracomment>
<translation>浸水しない陸地は、最寄りの浸水の水面よりこの値以上高い場合にだけ安全とみなします。</translation>
</message>
<message>
<source>By default it is that of the DEM or of the flood, whichever is finer.</source>
<extracomment>site_refuges</extracomment>
<translation>デフォルトでは、DEMと浸水のラスタのうち細かい方に合わせます。</translation>
</message>
<message>
<source>Some models write nodata where land stays dry. Choose this for their floods. Otherwise people may cross such land, but are not safe on it.</source>
<extracomment>site_refuges</extracomment>
<translation>浸水しない陸地をnodataとして出力するモデルもあります。そのようなモデルの浸水では、これを選んでください。選ばない場合、その陸地は通行できますが、安全とはみなしません。</translation>
</message>
<message>
<source>The chosen sites, in order.</source>
<extracomment>site_refuges</extracomment>
<translation>選ばれた地点を、選ばれた順に並べたものです。</translation>
</message>
<message>
<source>People saved</source>
<extracomment>site_refuges</extracomment>
<translation>助かる人数</translation>
</message>
<message>
<source>People caught today</source>
<extracomment>site_refuges</extracomment>
<translation>現状で逃げ遅れる人数</translation>
</message>
<message>
<source>People still caught</source>
<extracomment>site_refuges</extracomment>
<translation>設置後も逃げ遅れる人数</translation>
</message>
<message>
<source>Site refuges</source>
<extracomment>site_refuges</extracomment>
<translation>津波避難施設の配置</translation>
</message>
<message>
<source>Find where vertical evacuation refuges would save the most people.</source>
<extracomment>site_refuges</extracomment>
<translation>津波避難タワー・ビルをどこに設ければ最も多くの人が助かるかを求めます。</translation>
</message>
<message>
<source>The sites are chosen one at a time. Each is the candidate that saves the most of the people who would still be caught.</source>
<extracomment>site_refuges</extracomment>
<translation>地点は1つずつ選びます。毎回、その時点でまだ逃げ遅れる人を最も多く救える候補地を選びます。</translation>
</message>
<message>
<source>For walks along roads, give the inputs of the tool Evacuate. For walks over the terrain, give those of the tool Walking time to safety, with a time of flooding or a longest walk. With neither, the sites make the longest walk as short as the tool can.</source>
<extracomment>site_refuges</extracomment>
<translation>道路沿いに歩く場合は、ツール「道路による避難」の入力を指定してください。地形上を歩く場合は、ツール「安全な場所までの徒歩時間」の入力に加えて、浸水開始時間または最長の徒歩時間を指定してください。どちらも指定しない場合は、最長の徒歩時間ができるだけ短くなるように地点を選びます。</translation>
</message>
<message>
<source>vertical evacuation, towers, shelters, capacity, location</source>
<extracomment>site_refuges</extracomment>
<translation>垂直避難, 津波避難タワー, 避難場所, 収容人数, 配置</translation>
</message>
<message>
<source>Refuges</source>
<extracomment>walk_time</extracomment>
<translation>津波避難施設</translation>
</message>
<message>
<source>Nodata in the time of flooding</source>
<extracomment>walk_time</extracomment>
<translation>浸水開始時間のnodata</translation>
</message>
<message>
<source>Evacuation zones</source>
<extracomment>walk_time</extracomment>
<translation>避難対象地域</translation>
</message>
<message>
<source>Time to spare</source>
<extracomment>walk_time</extracomment>
<translation>余裕時間</translation>
</message>
<message>
<source>People's walks</source>
<extracomment>walk_time</extracomment>
<translation>各人の徒歩時間</translation>
</message>
<message>
<source>Table by walking time</source>
<extracomment>walk_time</extracomment>
<translation>徒歩時間別のテーブル</translation>
</message>
<message>
<source>Flow depth or zeta, of one flood or of a hazard map. Land with a depth of 0 is dry.</source>
<extracomment>walk_time</extracomment>
<translation>1つの浸水またはハザードマップの、浸水深または zeta です。浸水深が0の陸地は浸水なしです。</translation>
</message>
<message>
<source>Lines on which people walk at full speed. They lead over water and through barriers.</source>
<extracomment>walk_time</extracomment>
<translation>速度を落とさずに歩けるラインです。水域の上や障害物の中も通れます。</translation>
</message>
<message>
<source>Towers, tall buildings and other places in the flood at which a walk may end.</source>
<extracomment>walk_time</extracomment>
<translation>タワーや高い建物など、浸水域内にあって避難の終点にできる場所です。</translation>
</message>
<message>
<source>The speed on a gentle descent, as in Tobler's hiking function. Level ground is 16 % slower. A slow walk is 0.91 m/s, and a slow run 1.79.</source>
<extracomment>walk_time</extracomment>
<translation>Toblerのハイキング関数と同じく、緩い下り坂での速度です。平地では16 %遅くなります。ゆっくり歩く場合は0.91 m/s、ゆっくり走る場合は1.79です。</translation>
</message>
<message>
<source>No road leads over water, and nobody can cross where a bridge stood.</source>
<extracomment>walk_time</extracomment>
<translation>水域の上を通る道路はないものとし、橋があった場所は渡れないものとします。</translation>
</message>
<message>
<source>It is added to each walk that ends at a refuge.</source>
<extracomment>walk_time</extracomment>
<translation>津波避難施設を終点とする徒歩時間に加えます。</translation>
</message>
<message>
<source>The time from the earthquake until people set out. It changes the time to spare, and not the walking time.</source>
<extracomment>walk_time</extracomment>
<translation>地震から避難を始めるまでの時間です。余裕時間は変わりますが、徒歩時間は変わりません。</translation>
</message>
<message>
<source>As in the tool Evacuate.</source>
<extracomment>walk_time</extracomment>
<translation>ツール「道路による避難」と同じです。</translation>
</message>
<message>
<source>Seconds to safety. Safe ground has 0, and ground with no route has 1e9.</source>
<extracomment>walk_time</extracomment>
<translation>安全な場所までの秒数です。安全な場所は0、経路のない場所は1e9です。</translation>
</message>
<message>
<source>Polygons of the safe ground and of each class of walking time, for a public map.</source>
<extracomment>walk_time</extracomment>
<translation>安全な場所と徒歩時間の各区分のポリゴンで、住民向けの地図に使います。</translation>
</message>
<message>
<source>Seconds that people could wait after the delay, on the best route. It is negative where they are caught. It needs a time of flooding.</source>
<extracomment>walk_time</extracomment>
<translation>最良の経路を使う場合に、避難開始までの時間の後でさらに待てる秒数です。逃げ遅れる場所では負になります。浸水開始時間が必要です。</translation>
</message>
<message>
<source>The people, with the fields `walk_s` and `status`. A time of flooding adds `spare_s` and `caught`.</source>
<extracomment>walk_time</extracomment>
<translation>人口に、フィールド `walk_s` と `status` を加えたものです。浸水開始時間を指定すると、`spare_s` と `caught` も加わります。</translation>
</message>
<message>
<source>The area and the people in each class of walking time.</source>
<extracomment>walk_time</extracomment>
<translation>徒歩時間の区分ごとの面積と人口です。</translation>
</message>
<message>
<source>Longest walk (s)</source>
<extracomment>walk_time</extracomment>
<translation>最長の徒歩時間（s）</translation>
</message>
<message>
<source>Cells with no route</source>
<extracomment>walk_time</extracomment>
<translation>経路のないセル</translation>
</message>
<message>
<source>Walking time to safety</source>
<extracomment>walk_time</extracomment>
<translation>安全な場所までの徒歩時間</translation>
</message>
<message>
<source>Map how long it takes to walk out of a flood, over the terrain and its land cover.</source>
<extracomment>walk_time</extracomment>
<translation>地形と土地被覆を考慮して、歩いて浸水域を出るまでにかかる時間を地図にします。</translation>
</message>
<message>
<source>Each walk takes the quickest way to dry land or to a refuge. Slopes and land cover slow it, and the sea stops it. Land that was not modelled, and the edge of the map, are never safe.</source>
<extracomment>walk_time</extracomment>
<translation>浸水しない陸地または津波避難施設まで、最も早く着く経路を歩くものとします。勾配と土地被覆によって歩みは遅くなり、海は通れません。計算対象外の陸地と地図の端は、安全とはみなしません。</translation>
</message>
<message>
<source>With a time of flooding, the tool also finds how long people can wait and still stay ahead of the water. It knows nothing of crowds, debris or darkness.</source>
<extracomment>walk_time</extracomment>
<translation>浸水開始時間を指定すると、出発が最大でどれだけ遅れても間に合うか（余裕時間）も求めます。混雑、がれき、暗さは考慮しません。</translation>
</message>
<message>
<source>evacuation, pedestrian, least cost, Tobler, safe zone, refuge, bridges</source>
<extracomment>walk_time</extracomment>
<translation>避難, 徒歩, 最小コスト, Tobler, 安全な場所, 津波避難施設, 橋</translation>
</message>
<message>
<source>It receives the maps. Its folder inputs holds the study file, the DEMs, the town, and an invented catalog with which to try the single tools.</source>
<extracomment>demo</extracomment>
<translation>地図が出力されます。その中のフォルダ inputs には、検討ファイル、DEM、町のデータ、個々のツールを試すための架空のカタログがあります。</translation>
</message>
<message>
<source>QGIS project</source>
<extracomment>demo</extracomment>
<translation>QGISプロジェクト</translation>
</message>
<message>
<source>Hazard maps</source>
<extracomment>demo</extracomment>
<translation>ハザードマップ</translation>
</message>
<message>
<source>Picture of the maps</source>
<extracomment>demo</extracomment>
<translation>地図の画像</translation>
</message>
<message>
<source>Map of the rarest flood (PDF)</source>
<extracomment>demo</extracomment>
<translation>最も低頻度の浸水の地図（PDF）</translation>
</message>
<message>
<source>Evacuation sheet (PDF)</source>
<extracomment>demo</extracomment>
<translation>避難地図（PDF）</translation>
</message>
<message>
<source>Demo on an invented coast</source>
<extracomment>demo</extracomment>
<translation>架空の海岸でのデモ</translation>
</message>
<message>
<source>Run a whole study of an invented town, from its DEMs to its evacuation and its losses.</source>
<extracomment>demo</extracomment>
<translation>架空の町について、DEMから避難と損失までの検討を一括実行します。</translation>
</message>
<message>
<source>The town lies on an invented island in the real ocean, near the New Hebrides trench. The demo runs the tools Prepare DEMs, New study and Whole study, and uses no network. To be quick, it has one source zone and a very small sample, so its grade is a screening. The tide is that of Crescent City, California.</source>
<extracomment>demo</extracomment>
<translation>町は、実在の海のニューヘブリデス海溝付近に置いた架空の島にあります。デモはツール「DEMの準備」「検討の新規作成」「検討の一括実行」を実行し、ネットワークは使いません。短時間で終わるよう、地震活動域は1つで標本もごく小さいため、等級は概略評価です。潮汐はカリフォルニア州クレセントシティのものです。</translation>
</message>
<message>
<source>example, tutorial, first run, sample</source>
<extracomment>demo</extracomment>
<translation>例, チュートリアル, 初回実行, サンプル</translation>
</message>
<message>
<source>Area</source>
<extracomment>download</extracomment>
<translation>範囲</translation>
</message>
<message>
<source>The town and its shore. In QGIS, draw a box on the map or take a layer's extent. Elsewhere, give a polygon layer, or west,south,east,north in degrees.</source>
<extracomment>download</extracomment>
<translation>町とその海岸です。QGISでは、地図上に枠を描くか、レイヤの領域を使います。それ以外では、ポリゴンレイヤか、西,南,東,北を度単位で指定します。</translation>
</message>
<message>
<source>What to download</source>
<extracomment>download</extracomment>
<translation>ダウンロードするデータ</translation>
</message>
<message>
<source>Download now, under the listed licences</source>
<extracomment>download</extracomment>
<translation>記載のライセンスに同意して今すぐダウンロード</translation>
</message>
<message>
<source>Table of services</source>
<extracomment>download</extracomment>
<translation>サービスの一覧表</translation>
</message>
<message>
<source>Download again what is cached</source>
<extracomment>download</extracomment>
<translation>キャッシュ済みのデータも再ダウンロード</translation>
</message>
<message>
<source>Any of ocean, shelf, coast, land, tide, cover, people, buildings and roads. The default is all, which means these nine. Add world for the ocean of the whole Earth, which is 466 MB.</source>
<extracomment>download</extracomment>
<translation>ocean、shelf、coast、land、tide、cover、people、buildings、roads から選びます。デフォルトは all で、この9種類すべてです。全球の海洋（466 MB）が必要な場合は world を加えてください。</translation>
</message>
<message>
<source>Without it nothing is downloaded. On a terminal the tool then asks.</source>
<extracomment>download</extracomment>
<translation>指定しないと何もダウンロードしません。その場合、ターミナルではツールが確認を求めます。</translation>
</message>
<message>
<source>A TOML file with the addresses that differ from the built-in ones. The variable TSUNAMI_TOOLBOX_SERVICES can name one too.</source>
<extracomment>download</extracomment>
<translation>組み込みのものと異なるアドレスを記したTOMLファイルです。環境変数 TSUNAMI_TOOLBOX_SERVICES でも指定できます。</translation>
</message>
<message>
<source>Where the servers' replies are kept between runs. By default it is in the user's cache folder.</source>
<extracomment>download</extracomment>
<translation>サーバーの応答を次回の実行まで保存する場所です。デフォルトはユーザーのキャッシュフォルダ内です。</translation>
</message>
<message>
<source>Ask the servers again, although the cache has their replies.</source>
<extracomment>download</extracomment>
<translation>キャッシュに応答があっても、サーバーに再度問い合わせます。</translation>
</message>
<message>
<source>It gets a file for each kind of data, and downloads.json with their sources. Earlier downloads of the same area stay, unless they are downloaded again.</source>
<extracomment>download</extracomment>
<translation>データの種類ごとのファイルと、出典を記した downloads.json が出力されます。同じ範囲の以前のダウンロードは、再ダウンロードしない限り残ります。</translation>
</message>
<message>
<source>Expected download (MB)</source>
<extracomment>download</extracomment>
<translation>ダウンロード量の見込み（MB）</translation>
</message>
<message>
<source>List of downloads</source>
<extracomment>download</extracomment>
<translation>ダウンロードの一覧</translation>
</message>
<message>
<source>Download data</source>
<extracomment>download</extracomment>
<translation>データのダウンロード</translation>
</message>
<message>
<source>Download public DEMs from the ocean to a town, with its tide, people, buildings and roads.</source>
<extracomment>download</extracomment>
<translation>外洋から町までの公開DEMを、潮汐、人口、建物、道路とともにダウンロードします。</translation>
</message>
<message>
<source>At first it only lists the sources, their sizes and their licences, without using the network. It downloads them only when you agree. A download that was cut or cancelled goes on from where it stopped.</source>
<extracomment>download</extracomment>
<translation>最初はネットワークを使わず、出典、サイズ、ライセンスを一覧にするだけです。同意した場合にのみダウンロードします。中断またはキャンセルしたダウンロードは、止まったところから再開します。</translation>
</message>
<message>
<source>NOAA's coastal DEMs cover mostly the United States. Elsewhere the depths near the shore have cells of about 450 m, and the land's heights include roofs and trees. A study on such data is a screening.</source>
<extracomment>download</extracomment>
<translation>NOAAの沿岸DEMは主に米国を対象としています。それ以外の地域では、沿岸の水深のセルは約450 mで、陸上の標高は屋根や樹木を含みます。このようなデータによる検討は概略評価です。</translation>
</message>
<message>
<source>DEM, bathymetry, ETOPO, NOAA, Copernicus, tide, WorldCover, population, OpenStreetMap</source>
<extracomment>download</extracomment>
<translation>DEM, 海底地形, ETOPO, NOAA, Copernicus, 潮汐, WorldCover, 人口, OpenStreetMap</translation>
</message>
<message>
<source>Folder of downloads</source>
<extracomment>new_study</extracomment>
<translation>ダウンロードのフォルダ</translation>
</message>
<message>
<source>Vertical datums</source>
<extracomment>new_study</extracomment>
<translation>高さの基準面</translation>
</message>
<message>
<source>Folder of the study</source>
<extracomment>new_study</extracomment>
<translation>検討のフォルダ</translation>
</message>
<message>
<source>With the latitude, a point in the town, in place of an area. The study then maps a box round the nearest shore. West is negative.</source>
<extracomment>new_study</extracomment>
<translation>範囲の代わりに、緯度と合わせて町の中の1点を指定します。その場合、最寄りの海岸を囲む枠内の地図を作成します。西経は負の値です。</translation>
</message>
<message>
<source>Your own elevation of the land and the sea floor. They are used together with any that were downloaded, and the finest counts. They need cover only the town and its shelf.</source>
<extracomment>new_study</extracomment>
<translation>お手持ちの陸上と海底の標高データです。ダウンロードしたものと併用し、最も細かいものを優先します。町とその沖の大陸棚を覆っていれば十分です。</translation>
</message>
<message>
<source>A folder that the tool Download data filled. By default it is the folder data in the study's folder, if there is one. Your own files go before the downloaded ones.</source>
<extracomment>new_study</extracomment>
<translation>ツール「データのダウンロード」が作成したフォルダーです。既定では、スタディのフォルダー内に data フォルダーがあればそれを使います。手持ちのファイルがダウンロードしたファイルより優先されます。</translation>
</message>
<message>
<source>The vertical datum of your DEMs, such as MSL, MHW or NAVD88, if their files do not state it. Give one for all DEMs, or one for each in their order.</source>
<extracomment>new_study</extracomment>
<translation>ファイルに記載がない場合の、DEMの高さの基準面（MSL、MHW、NAVD88 など）です。全DEMに共通の1つか、DEMの順に1つずつ指定してください。</translation>
</message>
<message>
<source>The earthquakes to run. By default it is 300, or 100 if the DEMs allow only a screening.</source>
<extracomment>new_study</extracomment>
<translation>計算する地震の数です。デフォルトは300で、DEMが概略評価にしか使えない場合は100です。</translation>
</message>
<message>
<source>It stands on the report and the maps. By default it names the place's coordinates.</source>
<extracomment>new_study</extracomment>
<translation>レポートと地図に表示されます。デフォルトでは、その場所の座標を示します。</translation>
</message>
<message>
<source>One map is made for each. By default they are 100, 500 and 2500 years.</source>
<extracomment>new_study</extracomment>
<translation>それぞれについて地図を1枚作成します。デフォルトは100年、500年、2500年です。</translation>
</message>
<message>
<source>A sea-level record or harmonic constituents. Without one, the floods are computed at mean sea level.</source>
<extracomment>new_study</extracomment>
<translation>潮位記録または調和定数です。指定しない場合、浸水は平均海面で計算します。</translation>
</message>
<message>
<source>Points, buildings, census polygons or a population grid.</source>
<extracomment>new_study</extracomment>
<translation>ポイント、建物、国勢調査のポリゴン、または人口メッシュです。</translation>
</message>
<message>
<source>They are counted in each flood. If they have classes and values, the study also gives their losses. No class and no value is ever assumed.</source>
<extracomment>new_study</extracomment>
<translation>浸水ごとに集計します。分類と価額があれば、損失も求めます。分類や価額を仮定することはありません。</translation>
</message>
<message>
<source>With the people, they give the routes of an evacuation.</source>
<extracomment>new_study</extracomment>
<translation>人口と合わせて、避難経路を求めるのに使います。</translation>
</message>
<message>
<source>Assembly areas on high ground, at which the routes end.</source>
<extracomment>new_study</extracomment>
<translation>経路の終点となる、高台の集合場所です。</translation>
</message>
<message>
<source>It gives the roughness of the ground, and the speed of walking off the roads.</source>
<extracomment>new_study</extracomment>
<translation>地表の粗度と、道路以外での歩行速度を求めるのに使います。</translation>
</message>
<message>
<source>Whose codes the land cover has. By default it is the scheme that they fit.</source>
<extracomment>new_study</extracomment>
<translation>土地被覆のコードの体系です。デフォルトでは、コードが当てはまる分類体系を使います。</translation>
</message>
<message>
<source>It receives study.toml and area.gpkg. If you have edited an earlier one, it is kept under another name.</source>
<extracomment>new_study</extracomment>
<translation>study.toml と area.gpkg が出力されます。以前のファイルを編集していた場合は、別名で残します。</translation>
</message>
<message>
<source>Study file</source>
<extracomment>new_study</extracomment>
<translation>検討ファイル</translation>
</message>
<message>
<source>New study</source>
<extracomment>new_study</extracomment>
<translation>検討の新規作成</translation>
</message>
<message>
<source>Write a whole study for a place, with a first estimate of its time.</source>
<extracomment>new_study</extracomment>
<translation>ある場所のスタディ全体を作成し、計算時間の最初の見積もりを示します。</translation>
</message>
<message>
<source>Give an area or a point, and your DEMs or a folder of downloads. It chooses the grids, the source zones, the sample, the tide stages and the physics. The study file gives the reason for each choice. Read it, and then give it to the tool Whole study. This tool uses no network.</source>
<extracomment>new_study</extracomment>
<translation>範囲または地点と、お手持ちのDEMまたはダウンロードのフォルダを指定してください。格子、地震活動域、標本、潮位、物理過程を自動で選びます。それぞれを選んだ理由は検討ファイルに記されます。内容を読んでから、ツール「検討の一括実行」に渡してください。このツールはネットワークを使いません。</translation>
</message>
<message>
<source>PTHA, start, template, TOML, place, grade</source>
<extracomment>new_study</extracomment>
<translation>PTHA, 開始, テンプレート, TOML, 場所, 等級</translation>
</message>
<message>
<source>Vertical datum of each DEM</source>
<extracomment>prepare_dem</extracomment>
<translation>各DEMの高さの基準面</translation>
</message>
<message>
<source>Tide station</source>
<extracomment>prepare_dem</extracomment>
<translation>検潮所</translation>
</message>
<message>
<source>Margin round the area (m)</source>
<extracomment>prepare_dem</extracomment>
<translation>範囲の周囲の余白（m）</translation>
</message>
<message>
<source>Is a surface model</source>
<extracomment>prepare_dem</extracomment>
<translation>表層モデルかどうか</translation>
</message>
<message>
<source>The town and its shore, as an extent, a polygon layer, or west,south,east,north in degrees. DEMs with cells under 200 m are cropped to it, with a margin. The DEMs of the shelf and the ocean are kept whole.</source>
<extracomment>prepare_dem</extracomment>
<translation>町とその海岸を、領域、ポリゴンレイヤ、または度単位の西,南,東,北で指定します。セルが200 m未満のDEMは、余白を付けてこの範囲で切り抜きます。大陸棚と外洋のDEMは全体を残します。</translation>
</message>
<message>
<source>Such as MSL, MHW, MLLW, NAVD88 or EGM2008. Give one for all DEMs, or one for each in their order. The default is auto, which is the datum that the file states.</source>
<extracomment>prepare_dem</extracomment>
<translation>MSL、MHW、MLLW、NAVD88、EGM2008 などです。全DEMに共通の1つか、DEMの順に1つずつ指定してください。デフォルトは auto で、ファイルに記載された基準面を使います。</translation>
</message>
<message>
<source>A file with the datums of a tide station, or the downloads.json of Download data. Harmonic constituents or a sea-level record give MLLW, MLW, MHW and MHHW.</source>
<extracomment>prepare_dem</extracomment>
<translation>検潮所の基準面を含むファイル、または「データのダウンロード」の downloads.json です。調和定数または潮位記録からは MLLW、MLW、MHW、MHHW が得られます。</translation>
</message>
<message>
<source>How far beyond the area the fine DEMs are kept. By default it is the largest of 1 km, 200 of the DEM's cells, and 2 cells of the next coarser DEM.</source>
<extracomment>prepare_dem</extracomment>
<translation>細かいDEMを範囲の外側にどこまで残すかです。デフォルトは、1 km、そのDEMの200セル分、次に粗いDEMの2セル分のうち最大のものです。</translation>
</message>
<message>
<source>Whether a DEM shows roofs and trees. Give one value for all DEMs, or one for each in their order. With auto, its record, its name and its look decide.</source>
<extracomment>prepare_dem</extracomment>
<translation>DEMが屋根や樹木を含むかどうかです。全DEMに共通の1つか、DEMの順に1つずつ指定してください。auto では、メタデータ、名前、地形の特徴から判断します。</translation>
</message>
<message>
<source>Prepared DEMs</source>
<extracomment>prepare_dem</extracomment>
<translation>準備済みのDEM</translation>
</message>
<message>
<source>Seams</source>
<extracomment>prepare_dem</extracomment>
<translation>継ぎ目</translation>
</message>
<message>
<source>Artefacts</source>
<extracomment>prepare_dem</extracomment>
<translation>異常箇所</translation>
</message>
<message>
<source>Which DEM lies where</source>
<extracomment>prepare_dem</extracomment>
<translation>各DEMの使用範囲</translation>
</message>
<message>
<source>Prepare DEMs</source>
<extracomment>prepare_dem</extracomment>
<translation>DEMの準備</translation>
</message>
<message>
<source>Convert DEMs to GeoTIFF on mean sea level, and map their seams and their faults.</source>
<extracomment>prepare_dem</extracomment>
<translation>DEMを平均海面基準のGeoTIFFに変換し、継ぎ目と不具合を地図にします。</translation>
</message>
<message>
<source>Give all the DEMs of a study together. If a fine DEM has only land, its sea gets the depths of the coarser DEMs, and depths near its shoreline are interpolated. A datum is converted only if its height above mean sea level is stated. A warning says what stays unknown.</source>
<extracomment>prepare_dem</extracomment>
<translation>検討に使うDEMはすべてまとめて指定してください。細かいDEMに陸上しかない場合、海域には粗いDEMの水深を使い、海岸線付近の水深は補間します。基準面は、平均海面からの高さが示されている場合にのみ変換します。不明なままの点は警告で示します。</translation>
</message>
<message>
<source>convert, GeoTIFF, netCDF, vertical datum, mean sea level, seams, voids, bathymetry, crop</source>
<extracomment>prepare_dem</extracomment>
<translation>変換, GeoTIFF, netCDF, 高さの基準面, 平均海面, 継ぎ目, 欠測, 海底地形, 切り抜き</translation>
</message>
<message>
<source>A TOML file that names the dem, the catalog or the source zones, the tide and any other options. Its file names are relative to it.</source>
<extracomment>study</extracomment>
<translation>dem、カタログまたは地震活動域、潮汐、その他のオプションを記したTOMLファイルです。ファイル名は、このファイルからの相対パスです。</translation>
</message>
<message>
<source>Whole study</source>
<extracomment>study</extracomment>
<translation>検討の一括実行</translation>
</message>
<message>
<source>Run a whole hazard study, from DEMs and a catalog to maps and a report.</source>
<extracomment>study</extracomment>
<translation>DEMとカタログから地図とレポートの作成まで、ハザードの検討を一括して実行します。</translation>
</message>
<message>
<source>The output folder receives the scenarios, the hazard curves and maps, the report and a styled QGIS project. In QGIS the maps are loaded, and the rarest flood is printed to map.pdf.</source>
<extracomment>study</extracomment>
<translation>出力フォルダには、シナリオ、ハザード曲線とハザードマップ、レポート、スタイル設定済みのQGISプロジェクトが出力されます。QGISでは地図が読み込まれ、最も低頻度の浸水が map.pdf に印刷されます。</translation>
</message>
<message>
<source>The tool New study writes a study file for a place, which you can edit in any text editor. The shortest study file has two lines: dem = ["town.tif", "ocean.tif"] and catalog = "events.csv". To work in a dialog instead, use the ready model Catalog to hazard maps.</source>
<extracomment>study</extracomment>
<translation>ツール「検討の新規作成」は、ある場所の検討ファイルを作成します。このファイルは任意のテキストエディタで編集できます。最も短い検討ファイルは、dem = ["town.tif", "ocean.tif"] と catalog = "events.csv" の2行です。ダイアログで作業する場合は、既成のモデル「カタログからハザードマップを作成」を使ってください。</translation>
</message>
<message>
<source>PTHA, TOML, whole chain, report</source>
<extracomment>study</extracomment>
<translation>PTHA, TOML, 一括実行, レポート</translation>
</message>
<message>
<source>Raster</source>
<extracomment>print_map</extracomment>
<translation>ラスタ</translation>
</message>
<message>
<source>Such as a hazard map, a flood or a probability.</source>
<extracomment>print_map</extracomment>
<translation>ハザードマップ、浸水、確率などのラスタです。</translation>
</message>
<message>
<source>Name of the study</source>
<extracomment>print_map</extracomment>
<translation>検討の名称</translation>
</message>
<message>
<source>Prepared by</source>
<extracomment>print_map</extracomment>
<translation>作成者</translation>
</message>
<message>
<source>Notes</source>
<extracomment>print_map</extracomment>
<translation>注記</translation>
</message>
<message>
<source>Paper</source>
<extracomment>print_map</extracomment>
<translation>用紙</translation>
</message>
<message>
<source>Orientation</source>
<extracomment>print_map</extracomment>
<translation>用紙の向き</translation>
</message>
<message>
<source>Background layers</source>
<extracomment>print_map</extracomment>
<translation>背景レイヤ</translation>
</message>
<message>
<source>Layers on top</source>
<extracomment>print_map</extracomment>
<translation>上に重ねるレイヤ</translation>
</message>
<message>
<source>Evacuation sheet: routes</source>
<extracomment>print_map</extracomment>
<translation>避難地図：避難経路</translation>
</message>
<message>
<source>Evacuation sheet: shelters</source>
<extracomment>print_map</extracomment>
<translation>避難地図：避難場所</translation>
</message>
<message>
<source>Evacuation sheet: streets</source>
<extracomment>print_map</extracomment>
<translation>避難地図：道路</translation>
</message>
<message>
<source>Evacuation sheet: approved by</source>
<extracomment>print_map</extracomment>
<translation>避難地図：承認者</translation>
</message>
<message>
<source>Extent</source>
<extracomment>print_map</extracomment>
<translation>領域</translation>
</message>
<message>
<source>Scale (10000 for 1:10 000)</source>
<extracomment>print_map</extracomment>
<translation>縮尺（1:10 000 なら10000）</translation>
</message>
<message>
<source>Atlas</source>
<extracomment>print_map</extracomment>
<translation>地図帳</translation>
</message>
<message>
<source>Coast for the atlas to follow</source>
<extracomment>print_map</extracomment>
<translation>地図帳を沿わせる海岸</translation>
</message>
<message>
<source>Keep the layout in the project</source>
<extracomment>print_map</extracomment>
<translation>レイアウトをプロジェクトに残す</translation>
</message>
<message>
<source>DEMs for the hillshade</source>
<extracomment>print_map</extracomment>
<translation>陰影図に使うDEM</translation>
</message>
<message>
<source>Sea</source>
<extracomment>print_map</extracomment>
<translation>海域</translation>
</message>
<message>
<source>Style</source>
<extracomment>print_map</extracomment>
<translation>スタイル</translation>
</message>
<message>
<source>Language of the sheet</source>
<extracomment>print_map</extracomment>
<translation>図面の言語</translation>
</message>
<message>
<source>CRS</source>
<extracomment>print_map</extracomment>
<translation>CRS</translation>
</message>
<message>
<source>Resolution (dpi)</source>
<extracomment>print_map</extracomment>
<translation>解像度（dpi）</translation>
</message>
<message>
<source>Map</source>
<extracomment>print_map</extracomment>
<translation>地図</translation>
</message>
<message>
<source>By default it says what the raster is.</source>
<extracomment>print_map</extracomment>
<translation>デフォルトでは、ラスタの内容を表すタイトルになります。</translation>
</message>
<message>
<source>For the title block.</source>
<extracomment>print_map</extracomment>
<translation>表題欄に記載します。</translation>
</message>
<message>
<source>Your own text. It is printed beside the assumptions.</source>
<extracomment>print_map</extracomment>
<translation>任意のテキストです。前提条件の横に印刷されます。</translation>
</message>
<message>
<source>Letter</source>
<extracomment>print_map</extracomment>
<translation>レター</translation>
</message>
<message>
<source>Legal</source>
<extracomment>print_map</extracomment>
<translation>リーガル</translation>
</message>
<message>
<source>Tabloid</source>
<extracomment>print_map</extracomment>
<translation>タブロイド</translation>
</message>
<message>
<source>Larger paper gets larger text.</source>
<extracomment>print_map</extracomment>
<translation>用紙が大きいほど文字も大きくなります。</translation>
</message>
<message>
<source>landscape</source>
<extracomment>print_map</extracomment>
<translation>横</translation>
</message>
<message>
<source>portrait</source>
<extracomment>print_map</extracomment>
<translation>縦</translation>
</message>
<message>
<source>auto follows the map's shape, and is landscape for an atlas.</source>
<extracomment>print_map</extracomment>
<translation>auto は地図の形に合わせます。地図帳では横になります。</translation>
</message>
<message>
<source>List the top layer first. By default a hillshade of the DEMs is drawn.</source>
<extracomment>print_map</extracomment>
<translation>上のレイヤから順に並べてください。デフォルトではDEMの陰影図を描きます。</translation>
</message>
<message>
<source>Such as roads, shelters, run-up or p-contours; top first. They join the legend.</source>
<extracomment>print_map</extracomment>
<translation>道路、避難場所、遡上高、等確率線などを、上のレイヤから順に並べてください。これらは凡例にも載ります。</translation>
</message>
<message>
<source>The main routes of the tool Evacuate by road, or your own lines drawn towards safety. By default, its routes.gpkg beside the raster.</source>
<extracomment>print_map</extracomment>
<translation>ツール「道路による避難」の主な避難経路、または安全な場所へ向けて描いた独自のラインです。デフォルトでは、ラスタと同じ場所にある同ツールの routes.gpkg を使います。</translation>
</message>
<message>
<source>The shelters of the tool Evacuate by road, or your own. By default, its shelters.gpkg beside the raster.</source>
<extracomment>print_map</extracomment>
<translation>ツール「道路による避難」の避難場所、または独自の避難場所です。デフォルトでは、ラスタと同じ場所にある同ツールの shelters.gpkg を使います。</translation>
</message>
<message>
<source>By default, roads.gpkg of the tool Evacuate by road beside the raster, or else the roads of the walking times.</source>
<extracomment>print_map</extracomment>
<translation>デフォルトでは、ラスタと同じ場所にあるツール「道路による避難」の roads.gpkg を使い、それがなければ徒歩時間の計算に使った道路を使います。</translation>
</message>
<message>
<source>The local authority and the date of its approval. Without it the sheet is a draft.</source>
<extracomment>print_map</extracomment>
<translation>自治体名とその承認日です。指定しない場合、避難地図は未承認の案になります。</translation>
</message>
<message>
<source>By default the whole raster, or the evacuation zone and its shelters.</source>
<extracomment>print_map</extracomment>
<translation>デフォルトでは、ラスタの全体、または避難対象地域とその避難場所です。</translation>
</message>
<message>
<source>By default the largest round scale that fits, or 10000 for an atlas.</source>
<extracomment>print_map</extracomment>
<translation>デフォルトは、図面に収まる最大の切りのよい縮尺で、地図帳では10000です。</translation>
</message>
<message>
<source>Print as many sheets as the scale needs.</source>
<extracomment>print_map</extracomment>
<translation>縮尺に応じて必要な数の図面を印刷します。</translation>
</message>
<message>
<source>A shoreline or transects. By default the sheets cover all flooded land.</source>
<extracomment>print_map</extracomment>
<translation>海岸線または測線です。デフォルトでは、図面は浸水域の全体を覆います。</translation>
</message>
<message>
<source>Choose this to edit it. The layers that it needs are saved in a folder beside the output.</source>
<extracomment>print_map</extracomment>
<translation>レイアウトを編集する場合に選んでください。必要なレイヤは、出力と同じ場所のフォルダに保存されます。</translation>
</message>
<message>
<source>By default those that the raster records.</source>
<extracomment>print_map</extracomment>
<translation>デフォルトは、ラスタに記録されているDEMです。</translation>
</message>
<message>
<source>cover</source>
<extracomment>print_map</extracomment>
<translation>cover</translation>
</message>
<message>
<source>cover paints it blue, and values shows the raster there. auto shows currents and arrival times, and covers the rest.</source>
<extracomment>print_map</extracomment>
<translation>cover は海域を青く塗り、values は海域にもラスタの値を表示します。auto は、流れと到達時間では値を表示し、それ以外では青く塗ります。</translation>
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
<translation>ツールボックスのスタイルの1つを選びます。他で作成した、メートルと秒を単位とするラスタに使います。</translation>
</message>
<message>
<source>en is English, es Spanish, id Indonesian and ja Japanese. The translations are machine-made. By default it is the language of QGIS.</source>
<extracomment>print_map</extracomment>
<translation>en は英語、es はスペイン語、id はインドネシア語、ja は日本語です。翻訳は機械翻訳です。デフォルトはQGISの言語です。</translation>
</message>
<message>
<source>By default the raster's if it keeps distances, or else UTM.</source>
<extracomment>print_map</extracomment>
<translation>デフォルトでは、ラスタのCRSが距離を正しく保つならそれを使い、そうでなければUTMを使います。</translation>
</message>
<message>
<source>By default 300, and less above A3.</source>
<extracomment>print_map</extracomment>
<translation>デフォルトは300で、A3より大きい用紙ではそれより低くなります。</translation>
</message>
<message>
<source>PDF files (*.pdf);;PNG files (*.png)</source>
<extracomment>print_map</extracomment>
<translation>PDFファイル (*.pdf);;PNGファイル (*.png)</translation>
</message>
<message>
<source>PDF or PNG.</source>
<extracomment>print_map</extracomment>
<translation>PDFまたはPNGです。</translation>
</message>
<message>
<source>Sheets</source>
<extracomment>print_map</extracomment>
<translation>図面の数</translation>
</message>
<message>
<source>Name of the kept layout</source>
<extracomment>print_map</extracomment>
<translation>残したレイアウトの名前</translation>
</message>
<message>
<source>Print map</source>
<extracomment>print_map</extracomment>
<translation>地図の印刷</translation>
</message>
<message>
<source>Makes a PDF or PNG of a raster, with a legend, a scale, a locator, a title block and a caution. For the toolbox's own rasters it also prints the sources that control the map, the method, the tide and the warnings that its reader must know.</source>
<extracomment>print_map</extracomment>
<translation>凡例、縮尺、位置図、表題欄、注意書きを付けて、ラスタをPDFまたはPNGにします。このツールボックスで作成したラスタでは、地図を左右する波源、手法、潮汐、読み手が知っておくべき警告も印刷します。</translation>
</message>
<message>
<source>Grey is not modelled, and so is everything outside the raster. The raster keeps the style that it has in the project.</source>
<extracomment>print_map</extracomment>
<translation>灰色の部分とラスタの外側は、すべて計算対象外です。ラスタには、プロジェクトでのスタイルがそのまま使われます。</translation>
</message>
<message>
<source>The raster of the tool Walking time gives an evacuation sheet for residents, with routes, shelters and instructions.</source>
<extracomment>print_map</extracomment>
<translation>ツール「安全な場所までの徒歩時間」のラスタからは、避難経路、避難場所、とるべき行動を載せた住民向けの避難地図を作成します。</translation>
</message>
<message>
<source>An atlas covers a long coast with sheets at one scale, each with a locator map. It is one PDF, or a numbered PNG for each sheet.</source>
<extracomment>print_map</extracomment>
<translation>地図帳は、長い海岸を同じ縮尺の複数の図面で覆い、各図面に位置図を付けます。出力は1つのPDF、または図面ごとの番号付きのPNGです。</translation>
</message>
<message>
<source>layout, PDF, PNG, atlas, legend, export, evacuation</source>
<extracomment>print_map</extracomment>
<translation>レイアウト, PDF, PNG, 地図帳, 凡例, エクスポート, 避難</translation>
</message>
<message>
<source>Catalog to hazard maps</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>カタログからハザードマップを作成</translation>
</message>
<message>
<source>Ready models</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>既製のモデル</translation>
</message>
<message>
<source>Floods the coast with every earthquake or wave of a catalog, combines the floods and the tide into hazard curves, and gives the depth on land for each return period, the probability of any flooding, and the report.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>カタログのすべての地震または波で海岸の浸水を計算し、浸水と潮汐を統合してハザード曲線を求め、再現期間ごとの陸上の浸水深、浸水する確率、レポートを出力します。</translation>
</message>
<message>
<source>The catalog has the columns event and return_period (years), and then source (a fault file); or height (m), crest_duration (s) and wave_depth (m). Its rows are earthquakes that can each happen, not points on an exceedance curve.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>カタログには列 event と return_period（年）があり、さらに source（断層ファイル）か、height（m）、crest_duration（s）、wave_depth（m）の組のどちらかがあります。各行はそれぞれ起こりうる地震であり、超過確率曲線上の点ではありません。</translation>
</message>
<message>
<source>Give the scenarios a folder that stays, and a cancelled run resumes. The maps of the depth on land go in a folder beside the hazard curves.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>シナリオの保存先に一時的でないフォルダを指定すると、キャンセルした計算を再開できます。陸上の浸水深の地図は、ハザード曲線と同じ場所のフォルダに保存します。</translation>
</message>
<message>
<source>By default the extent of the finest DEM.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>デフォルトは最も細かいDEMの領域です。</translation>
</message>
<message>
<source>A table of branch, weight, event and return_period. Events that a branch does not name keep the catalog's rate.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>branch、weight、event、return_period のテーブルです。分岐に記載のないイベントには、カタログの発生頻度をそのまま使います。</translation>
</message>
<message>
<source>Rows of the catalog are earthquakes that can each happen, not points on an exceedance curve.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>カタログの各行はそれぞれ起こりうる地震であり、超過確率曲線上の点ではありません。</translation>
</message>
<message>
<source>Elevation of land and sea floor. Where several overlap, the finest wins.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>陸上と海底の標高です。複数が重なる場所では、最も細かいものを使います。</translation>
</message>
<message>
<source>The same as the probability 1 - exp(-1 / years).</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>確率 1 - exp(-1 / 年数) と同じです。</translation>
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; hybrid resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane beach. 2d floods nested grids, and gives currents too. auto is 2d if every row is an earthquake, and otherwise flume.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>flume は浅水方程式を解きます。database は保存済みの数値水路の計算結果を補間します。hybrid は岸側の数キロメートルを鉛直方向にも解き、1ケースに数分かかります。算定式は一様勾配斜面に対するものです。2d はネスティング格子で浸水を計算し、流れも求めます。auto は、すべての行が地震なら 2d、それ以外は flume になります。</translation>
</message>
<message>
<source>Any number of them, such as 1000, 2500. Each gets a map of the depth on land.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>1000, 2500 のように、いくつでも指定できます。それぞれについて陸上の浸水深の地図を作成します。</translation>
</message>
<message>
<source>Its elevation in the DEM's vertical datum.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>DEMの高さの基準面から測った標高です。</translation>
</message>
<message>
<source>The report shows their hazard curves, and a layer lists their depths. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>レポートに各地点のハザード曲線を示し、レイヤに浸水深をまとめます。レイヤ、または列 name、lon、lat を持つテーブルを指定してください。</translation>
</message>
<message>
<source>Added to every tide stage.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>すべての潮位に加えます。</translation>
</message>
<message>
<source>Between transects, along the smoothed shoreline. By default about 200 in all.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>平滑化した海岸線に沿って測った測線の間隔です。デフォルトでは全部で約200本になります。</translation>
</message>
<message>
<source>A sea-level record of two weeks or more, or harmonic constituents. Without it the sea stays at MSL.</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>2週間以上の潮位記録、または調和定数です。指定しない場合、海面はMSLで一定とします。</translation>
</message>
<message>
<source>First return period (years)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>1つ目の再現期間（年）</translation>
</message>
<message>
<source>Second return period (years)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>2つ目の再現期間（年）</translation>
</message>
<message>
<source>Spacing (m)</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>間隔（m）</translation>
</message>
<message>
<source>First hazard map</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>1つ目のハザードマップ</translation>
</message>
<message>
<source>Depth and sea surface of the first return period</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>1つ目の再現期間の浸水深と水位</translation>
</message>
<message>
<source>Probability of flooding</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>浸水確率</translation>
</message>
<message>
<source>Folder of the scenarios</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>シナリオのフォルダ</translation>
</message>
<message>
<source>Second hazard map</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>2つ目のハザードマップ</translation>
</message>
<message>
<source>Depth and sea surface of the second return period</source>
<extracomment>catalog_to_hazard_maps</extracomment>
<translation>2つ目の再現期間の浸水深と水位</translation>
</message>
<message>
<source>DEM to inundation</source>
<extracomment>dem_to_inundation</extracomment>
<translation>DEMから浸水域を計算</translation>
</message>
<message>
<source>Floods a coast with one wave: casts transects on the DEM, runs the wave up each, and maps the water between them. The map of the depth on land goes in a folder beside that of the depth and the sea surface.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>1つの波による海岸の浸水を計算します。DEM上に測線を引き、各測線で波を遡上させ、測線の間の浸水を地図にします。陸上の浸水深の地図は、浸水深と水位の地図と同じ場所のフォルダに保存します。</translation>
</message>
<message>
<source>The DEM must hold the sea floor as well as the land. Transects omit focusing, edge waves and harbour resonance. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>DEMには陸上だけでなく海底も含まれている必要があります。測線では、波の集中、エッジ波、港湾の共振を考慮しません。陸上の0は浸水なしを表し、灰色で描かれるnodataは計算対象外です。</translation>
</message>
<message>
<source>How long the crest lasts. This is half a wave period.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>押し波が続く時間です。波の周期の半分に当たります。</translation>
</message>
<message>
<source>The incident crest's height above still water.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>入射波の、静水面から波峰までの高さです。</translation>
</message>
<message>
<source>Friction of the bed and the land (s/m^(1/3)).</source>
<extracomment>dem_to_inundation</extracomment>
<translation>海底と陸上の摩擦（s/m^(1/3)）です。</translation>
</message>
<message>
<source>flume solves the shallow-water equations; database interpolates stored flume runs; hybrid resolves the last kilometres in the vertical, in minutes a case; the formulas are for a plane beach.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>flume は浅水方程式を解きます。database は保存済みの数値水路の計算結果を補間します。hybrid は岸側の数キロメートルを鉛直方向にも解き、1ケースに数分かかります。算定式は一様勾配斜面に対するものです。</translation>
</message>
<message>
<source>A layer lists the depth at each. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>レイヤに各地点の浸水深をまとめます。レイヤ、または列 name、lon、lat を持つテーブルを指定してください。</translation>
</message>
<message>
<source>In the DEM's vertical datum.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>DEMの高さの基準面から測ります。</translation>
</message>
<message>
<source>Green's law takes the wave from there to each toe. If empty, it is the wave at the toe.</source>
<extracomment>dem_to_inundation</extracomment>
<translation>その水深から各測線の沖側端まで、グリーンの法則で波を換算します。空欄の場合は、沖側端での波として扱います。</translation>
</message>
<message>
<source>Depth at which the wave is given (m)</source>
<extracomment>dem_to_inundation</extracomment>
<translation>波を与える水深（m）</translation>
</message>
<message>
<source>Flooded land</source>
<extracomment>dem_to_inundation</extracomment>
<translation>浸水域</translation>
</message>
<message>
<source>Depth and sea surface</source>
<extracomment>dem_to_inundation</extracomment>
<translation>浸水深と水位</translation>
</message>
<message>
<source>Fault to inundation, by transects</source>
<extracomment>fault_to_inundation</extracomment>
<translation>断層から浸水域を計算（測線）</translation>
</message>
<message>
<source>Floods a coast with one earthquake: lifts the sea floor, carries the wave to the coast in a coarse 2D run, runs it up transects, and maps the water between them. The map of the depth on land goes in a folder beside that of the depth and the sea surface.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>1つの地震による海岸の浸水を計算します。海底を隆起させ、粗い2次元計算で波を海岸まで伝播させ、測線上で遡上させて、測線の間の浸水を地図にします。陸上の浸水深の地図は、浸水深と水位の地図と同じ場所のフォルダに保存します。</translation>
</message>
<message>
<source>The DEMs must reach from the fault to the coast, which is that of the finest. Transects omit focusing, edge waves and harbour resonance, so use the 2D model unless the coast is too long for it. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>DEMは断層から海岸までを覆う必要があります。対象となるのは、最も細かいDEMの海岸です。測線では波の集中、エッジ波、港湾の共振を考慮しないため、海岸が長すぎる場合を除き、2次元モデルを使ってください。陸上の0は浸水なしを表し、灰色で描かれるnodataは計算対象外です。</translation>
</message>
<message>
<source>From the fault to the coast. Where several overlap, the finest wins.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>断層から海岸までを覆うものを指定します。複数が重なる場所では、最も細かいものを使います。</translation>
</message>
<message>
<source>From the earthquake. By default it is the wave's travel time and 3 hours more.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>地震発生からの時間です。デフォルトは、波の伝播時間に3時間を加えた長さです。</translation>
</message>
<message>
<source>A fault table; a USGS .param, SRCMOD .fsp, UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw file; or a grid of vertical displacement.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>断層テーブル、断層ファイル（USGS .param、SRCMOD .fsp、UCSB、COMCOT、PCOMCOT、easyWave、GeoClaw）、または鉛直変位のグリッドです。</translation>
</message>
<message>
<source>For files that do not say. top-corner is where the top edge starts; sift is the bottom edge's centre with the top edge's depth.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>ファイルに記載がない場合に指定します。top-corner は上端の始点です。sift は下端の中央で、深さは上端の値です。</translation>
</message>
<message>
<source>Your copy of info_sz.dat, for a fault table with a unit_source column.</source>
<extracomment>fault_to_inundation</extracomment>
<translation>お手元の info_sz.dat です。列 unit_source を持つ断層テーブルに使います。</translation>
</message>
<message>
<source>Fault</source>
<extracomment>fault_to_inundation</extracomment>
<translation>断層</translation>
</message>
<message>
<source>Fault to inundation, in 2D</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>断層から浸水域を計算（2次元）</translation>
</message>
<message>
<source>Floods a coast with one earthquake: lifts the sea floor, and simulates the wave from there to the land on nested 2D grids. It maps the depth, the speed and the arrival time.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>1つの地震による海岸の浸水を計算します。海底を変位させ、そこから陸上までの波を2次元のネスティング格子で計算します。浸水深、流速、到達時間を地図にします。</translation>
</message>
<message>
<source>The DEMs must reach from the fault to the coast, which is that of the finest. On land 0 is dry; nodata, drawn grey, is not modelled.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>DEMは断層から海岸までを覆う必要があります。対象となるのは、最も細かいDEMの海岸です。陸上の0は浸水なしを表し、灰色で描かれるnodataは計算対象外です。</translation>
</message>
<message>
<source>What the finest grids must cover. By default the finest DEM.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>最も細かい格子で覆う範囲です。デフォルトは最も細かいDEMの範囲です。</translation>
</message>
<message>
<source>From the earthquake. An hour is 3600.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>地震発生からの時間です。1時間は3600です。</translation>
</message>
<message>
<source>The water level is recorded at each. Give a layer, or a table with the columns name, lon and lat.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>各地点で水位を記録します。レイヤ、または列 name、lon、lat を持つテーブルを指定してください。</translation>
</message>
<message>
<source>Of the finest grid. By default the finest DEM's.</source>
<extracomment>fault_to_inundation_2d</extracomment>
<translation>最も細かい格子のセルサイズです。デフォルトは最も細かいDEMのセルサイズです。</translation>
</message>
<message>
<source>Flood to evacuation and loss</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>浸水から避難と損失を評価</translation>
</message>
<message>
<source>Takes one flood to its consequences: the walking time to safety, the routes and who is caught, what lies in the water, and the damage to each building.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>1つの浸水について、その影響を求めます。安全な場所までの徒歩時間、避難経路と逃げ遅れる人、浸水するもの、各建物の被害が得られます。</translation>
</message>
<message>
<source>The loss on the 500-year map is not the 500-year loss. For that, use the tool Annual loss.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>再現期間500年の地図での損失は、再現期間500年の損失ではありません。後者には、ツール「年間損失」を使ってください。</translation>
</message>
<message>
<source>For a public sheet, give the walking time, the main routes and the shelters to Print map.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>住民向けの避難地図を作るには、徒歩時間、主な避難経路、避難場所を「地図の印刷」に指定してください。</translation>
</message>
<message>
<source>Points or footprints, with fields of their residents, their class and their value.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>居住者数、分類、価額のフィールドを持つ、ポイントまたは建物の外形です。</translation>
</message>
<message>
<source>It is added to the elevations, to bring the DEMs to one vertical datum. Give one value for all DEMs, or one for each in their order. Separate several values with commas.</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>DEMの高さの基準面をそろえるために、標高に加える値です。すべてのDEMに共通の値を1つ、またはDEMの順に1つずつ指定してください。複数の値はカンマで区切ってください。</translation>
</message>
<message>
<source>Flood depth</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>浸水深</translation>
</message>
<message>
<source>Who escapes</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>逃げ切れる人</translation>
</message>
<message>
<source>Least speed on each road</source>
<extracomment>flood_to_evacuation</extracomment>
<translation>各道路で必要な最低速度</translation>
</message>
<message>
<source>There is no project to keep the layout in.</source>
<extracomment>processing/algorithms/print_map.py</extracomment>
<translation>レイアウトを残すプロジェクトがありません。</translation>
</message>
<message>
<source>The output is temporary, so the kept layout loses layers when QGIS closes.</source>
<extracomment>processing/algorithms/print_map.py</extracomment>
<translation>出力が一時ファイルのため、QGISを終了すると、残したレイアウトからレイヤが失われます。</translation>
</message>
<message>
<source>The engine is ready.</source>
<extracomment>processing/algorithms/set_up_engine.py</extracomment>
<translation>エンジンの準備ができました。</translation>
</message>
<message>
<source>{name} is required.</source>
<extracomment>processing/base.py</extracomment>
<translation>{name} は必須です。</translation>
</message>
<message>
<source>{name} cannot be {value!r}.</source>
<extracomment>processing/base.py</extracomment>
<translation>{name} に {value!r} は指定できません。</translation>
</message>
<message>
<source>Note</source>
<extracomment>processing/client.py</extracomment>
<translation>注記</translation>
</message>
<message>
<source>The engine stopped unexpectedly (exit code {code}), perhaps for lack of memory. Nothing was written, and the next run starts a new one.</source>
<extracomment>processing/client.py</extracomment>
<translation>エンジンが予期せず停止しました（終了コード {code}）。メモリ不足の可能性があります。何も出力されていません。次回の実行時に新しいエンジンが起動します。</translation>
</message>
<message>
<source>The engine has a bug; please report it.</source>
<extracomment>processing/client.py</extracomment>
<translation>エンジンに不具合があります。開発者に報告してください。</translation>
</message>
<message>
<source>Starting the engine</source>
<extracomment>processing/client.py</extracomment>
<translation>エンジンを起動しています</translation>
</message>
<message>
<source>it stopped without a word</source>
<extracomment>processing/client.py</extracomment>
<translation>メッセージを出さずに停止しました</translation>
</message>
<message>
<source>It cannot run the engine: {cause}</source>
<extracomment>processing/client.py</extracomment>
<translation>エンジンを実行できません：{cause}</translation>
</message>
<message>
<source>{path} is both an input and an output; write the output elsewhere.</source>
<extracomment>processing/handover.py</extracomment>
<translation>{path} が入力と出力の両方に指定されています。別の出力先を指定してください。</translation>
</message>
<message>
<source>{name} is not a raster file; export it as GeoTIFF.</source>
<extracomment>processing/handover.py</extracomment>
<translation>{name} はラスタファイルではありません。GeoTIFFとしてエクスポートしてください。</translation>
</message>
<message>
<source>{name} has nodata values that are set only in its layer's properties, so they may be read as real values. Store them in the file, with GDAL's Translate.</source>
<extracomment>processing/handover.py</extracomment>
<translation>{name} にはレイヤのプロパティだけで設定されたnodata値があり、実際の値として読み込まれるおそれがあります。GDALの「形式変換（gdal_translate）」でファイルに保存してください。</translation>
</message>
<message>
<source>Cannot copy {name}: {cause}</source>
<extracomment>processing/handover.py</extracomment>
<translation>{name} をコピーできません：{cause}</translation>
</message>
<message>
<source>the variable {name}</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>環境変数 {name}</translation>
</message>
<message>
<source>the setting</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>設定</translation>
</message>
<message>
<source>the private environment</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>専用の環境</translation>
</message>
<message>
<source>QGIS's Python</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>QGISのPython</translation>
</message>
<message>
<source>The engine is not set up. Run Plugins &gt; Tsunami Hazard Toolbox &gt; Set up engine, or the algorithm tsunami:set_up_engine.</source>
<extracomment>processing/interpreters.py</extracomment>
<translation>エンジンがセットアップされていません。「プラグイン &gt; Tsunami Hazard Toolbox &gt; エンジンのセットアップ」、またはアルゴリズム tsunami:set_up_engine を実行してください。</translation>
</message>
<message>
<source>{label} ({key}) is missing or wrong.</source>
<extracomment>processing/models.py</extracomment>
<translation>{label}（{key}）が指定されていないか、正しくありません。</translation>
</message>
<message>
<source>{number}-year depth and sea surface</source>
<extracomment>processing/models.py</extracomment>
<translation>再現期間{number}年の浸水深と水位</translation>
</message>
<message>
<source>Edit a Copy of the Model…</source>
<extracomment>processing/models.py</extracomment>
<translation>モデルのコピーを編集…</translation>
</message>
<message>
<source>Commas separate values, not thousands. For decimal commas, write 0,5; 1,5;</source>
<extracomment>processing/parameters.py</extracomment>
<translation>カンマは桁区切りではなく、値の区切りです。小数点にカンマを使う場合は、0,5; 1,5; のように入力してください。</translation>
</message>
<message>
<source>It must be a number from {low:,.10g} to {high:,.10g}.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>{low:,.10g} から {high:,.10g} までの数値を指定してください。</translation>
</message>
<message>
<source>It must be at least {low:,.10g}.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>{low:,.10g} 以上の値を指定してください。</translation>
</message>
<message>
<source>There is no such file.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>そのファイルは存在しません。</translation>
</message>
<message>
<source>{name} must be a file of its own, not a database table.</source>
<extracomment>processing/parameters.py</extracomment>
<translation>{name} には、データベースのテーブルではなく、単独のファイルを指定してください。</translation>
</message>
<message>
<source>The area lies outside the part of the world that its CRS covers. Draw it again.</source>
<extracomment>processing/place.py</extracomment>
<translation>範囲がCRSの適用範囲の外にあります。描き直してください。</translation>
</message>
<message>
<source>Waiting for the running tools to finish</source>
<extracomment>processing/pools.py</extracomment>
<translation>実行中のツールの終了を待っています</translation>
</message>
<message>
<source>QGIS waits while it draws this map, as no other process could: {cause}</source>
<extracomment>processing/printing/apart.py</extracomment>
<translation>別のプロセスで描画できなかったため、この地図の描画中はQGISを操作できません：{cause}</translation>
</message>
<message>
<source>Printing stopped unexpectedly, perhaps for lack of memory.</source>
<extracomment>processing/printing/apart.py</extracomment>
<translation>印刷が予期せず停止しました。メモリ不足の可能性があります。</translation>
</message>
<message>
<source>QGIS's Python was not found.</source>
<extracomment>processing/printing/apart.py</extracomment>
<translation>QGISのPythonが見つかりませんでした。</translation>
</message>
<message>
<source>Nothing floods in this area, so the atlas needs a coast to follow.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>この範囲には浸水域がないため、地図帳を沿わせる海岸を指定する必要があります。</translation>
</message>
<message>
<source>The coast to follow does not cross the raster. Check both CRSs.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>地図帳を沿わせる海岸がラスタと交差していません。両方のCRSを確認してください。</translation>
</message>
<message>
<source>Some flooded land lies on no sheet. Without a coast to follow, the sheets cover all of it.</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>どの図面にも入らない浸水域があります。沿わせる海岸を指定しなければ、図面は浸水域の全体を覆います。</translation>
</message>
<message>
<source>Sheet {number} of {count}</source>
<extracomment>processing/printing/atlas.py</extracomment>
<translation>図面 {number} / {count}</translation>
</message>
<message>
<source>No routes were given or found, so the sheet shows none.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>経路が指定されておらず、見つからなかったため、図面に経路は表示されません。</translation>
</message>
<message>
<source>These shelters lie in the evacuation zone, and the sheet marks them as not safe: {names}. If they are towers or tall buildings, give them to the tools as refuges.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>次の避難場所は避難対象地域内にあるため、避難地図では安全でない場所として示します：{names}。タワーや高い建物であれば、津波避難施設として各ツールに指定してください。</translation>
</message>
<message>
<source>{count} stretches of the routes lead to no place that this map shows as safe, and are left off the sheet.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>避難経路のうち{count}区間は、この地図で安全とされる場所に通じていないため、避難地図には載せません。</translation>
</message>
<message>
<source>The sheet shows {file}.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>避難地図には {file} を表示しています。</translation>
</message>
<message>
<source>{file} holds or relies on refuges that are only proposed. A public sheet may show only those that exist, so make it without the proposed sites.</source>
<extracomment>processing/printing/evacuation/plan.py</extracomment>
<translation>{file} は、提案段階の津波避難施設を含むか、それを前提としています。住民向けの避難地図には実在する施設しか載せられないため、提案された地点を除いて作成してください。</translation>
</message>
<message>
<source>Not assessed: may not be safe</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>未評価：安全とは限りません</translation>
</message>
<message>
<source>Tsunami evacuation map</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>津波避難地図</translation>
</message>
<message>
<source>Minutes on foot to safety</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>安全な場所まで徒歩でかかる時間（分）</translation>
</message>
<message>
<source>DRAFT: do not use this map until the local authority has approved it.</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>未承認の案：自治体が承認するまで、この地図は使わないでください。</translation>
</message>
<message>
<source>Printed on</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>印刷日</translation>
</message>
<message>
<source>Approved by</source>
<extracomment>processing/printing/evacuation/sheet.py</extracomment>
<translation>承認者</translation>
</message>
<message>
<source>Shelter or assembly area</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>避難場所・集合場所</translation>
</message>
<message>
<source>Tower or tall building: climb to the top</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>タワー・高い建物：いちばん上まで上る</translation>
</message>
<message>
<source>Shelter on land that was not assessed</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>安全かどうか未評価の避難場所</translation>
</message>
<message>
<source>Shelter that can flood: do not go there</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>浸水のおそれがある避難場所：行かないこと</translation>
</message>
<message>
<source>Evacuation route: follow the arrows</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>避難経路：矢印の向きに進む</translation>
</message>
<message>
<source>Walking may be too slow: run</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>歩くと間に合わないおそれ：走ること</translation>
</message>
<message>
<source>Street or path</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>道路・小道</translation>
</message>
<message>
<source>Streets</source>
<extracomment>processing/printing/evacuation/symbols.py</extracomment>
<translation>道路</translation>
</message>
<message>
<source>Roads may be blocked, so do not drive.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>道路が通れなくなるおそれがあるため、車は使わないでください。</translation>
</message>
<message>
<source>Follow the arrows to safe ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>矢印に沿って、安全な場所へ逃げてください。</translation>
</message>
<message>
<source>Go inland and uphill to safe ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>海から離れ、高いほうへ向かって、安全な場所まで逃げてください。</translation>
</message>
<message>
<source>If that is too far, climb a marked tower or building.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>遠すぎるときは、地図に印のあるタワーや建物に上ってください。</translation>
</message>
<message>
<source>If you cannot get there, go high up in a strong building.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>たどり着けないときは、頑丈な建物のできるだけ高い階に上ってください。</translation>
</message>
<message>
<source>Know the signs</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>津波の前ぶれを知る</translation>
</message>
<message>
<source>The ground shakes strongly or for a long time. The sea suddenly falls, rises or roars. One sign is enough.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>強い揺れや、長く続く揺れは津波の前ぶれです。海面が急に下がる、急に上がる、海からごう音がするのも前ぶれです。どれか1つでもあれば、逃げてください。</translation>
</message>
<message>
<source>Leave at once</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>すぐに逃げる</translation>
</message>
<message>
<source>Protect yourself during the shaking, and go as soon as you can move. Do not wait for an official warning. If one comes, obey it.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>揺れている間は身を守り、動けるようになったらすぐに逃げてください。警報が出るのを待たないでください。警報が出たら、それに従ってください。</translation>
</message>
<message>
<source>Go on foot</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>徒歩で逃げる</translation>
</message>
<message>
<source>Stay there</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>避難先にとどまる</translation>
</message>
<message>
<source>Waves can come for many hours, and the first may not be the largest. Go back only when officials say that it is safe.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>津波は何時間もくり返し来ることがあり、最初の波がいちばん大きいとは限りません。自治体などが安全だと発表するまで、戻らないでください。</translation>
</message>
<message>
<source>The water may come within minutes of an earthquake.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>津波は、地震から数分以内に来るおそれがあります。</translation>
</message>
<message>
<source>This plan assumes that the water comes {minutes} minutes after the earthquake. It may come sooner.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>この計画では、地震の{minutes}分後に津波が来ると想定しています。もっと早く来ることもあります。</translation>
</message>
<message>
<source>The water can come {minutes} minutes after the earthquake, and sooner at the shore or in another tsunami.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>津波は地震の{minutes}分後に来るおそれがあります。海沿いの場所や、想定と違う津波では、もっと早く来ることがあります。</translation>
</message>
<message>
<source>The flood</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>想定している浸水</translation>
</message>
<message>
<source>The walk</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>避難にかかる時間</translation>
</message>
<message>
<source>This map comes from a computer model. A real tsunami can reach farther, so go on inland and uphill if you can. Grey land was not assessed: do not count on it as safe. Always follow the instructions of the local authorities.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>この地図は、コンピュータによる計算をもとにしています。実際の津波はもっと奥まで来ることがあるため、できるだけ海から遠く、高いところへ逃げ続けてください。灰色の場所は評価していないので、安全だとは考えないでください。必ず自治体の指示に従ってください。</translation>
</message>
<message>
<source>The map shows land that a tsunami floods about once in {years} years, on average, or more often. That can happen at any time, and rarer tsunamis reach farther.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>この地図は、平均しておよそ{years}年に1回、またはそれ以上の頻度で、津波により浸水する範囲を示しています。このような津波はいつ起きてもおかしくなく、もっとまれな津波はさらに奥まで来ます。</translation>
</message>
<message>
<source>The map shows the flood of one possible tsunami. Others may reach farther.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>この地図は、起こりうる津波の1つによる浸水を示しています。ほかの津波は、もっと奥まで来ることがあります。</translation>
</message>
<message>
<source>The map shows the flood in {file}. How likely that is was not recorded.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>この地図は、{file} の浸水を示しています。それがどのくらい起こりやすいかは記録されていません。</translation>
</message>
<message>
<source>The times are for a person who runs at {speed} km/h on level ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>時間は、平地を時速{speed} kmで走る人の場合です。</translation>
</message>
<message>
<source>The times are for a person who walks at {speed} km/h on level ground.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>時間は、平地を時速{speed} kmで歩く人の場合です。</translation>
</message>
<message>
<source>Crowds, debris and darkness make it slower.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>混雑やがれきがあるとき、暗いときは、もっと時間がかかります。</translation>
</message>
<message>
<source>The times take no account of buildings and fences in the way.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>途中で行く手をふさぐ建物や柵は、この時間には考慮していません。</translation>
</message>
<message>
<source>The map assumes that bridges still stand.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>この地図は、橋が落ちていないことを前提にしています。</translation>
</message>
<message>
<source>The routes are for people who set out within {minutes} minutes.</source>
<extracomment>processing/printing/evacuation/wording.py</extracomment>
<translation>避難経路は、{minutes}分以内に避難を始める人を想定しています。</translation>
</message>
<message>
<source>Cut off: no way out is known</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>孤立：逃げ道が見つかっていません</translation>
</message>
<message>
<source>Safe ground</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>安全な場所</translation>
</message>
<message>
<source>Leave now: walk over {first} min</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>要避難（徒歩{first}分超）</translation>
</message>
<message>
<source>Leave now: walk up to {last} min</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>要避難（徒歩{last}分以内）</translation>
</message>
<message>
<source>Leave now: walk {first} to {last} min</source>
<extracomment>processing/printing/evacuation/zone.py</extracomment>
<translation>要避難（徒歩{first}～{last}分）</translation>
</message>
<message>
<source>On this paper the resolution must lie between 30 and {most} dpi.</source>
<extracomment>processing/printing/export.py</extracomment>
<translation>この用紙では、解像度を30から {most} dpiの間にする必要があります。</translation>
</message>
<message>
<source>Cannot write {file}: the disk or the memory may be full.</source>
<extracomment>processing/printing/export.py</extracomment>
<translation>{file} に書き込めません。ディスクまたはメモリの空きがない可能性があります。</translation>
</message>
<message>
<source>A layer could not be drawn: {reason}</source>
<extracomment>processing/printing/export.py</extracomment>
<translation>描画できないレイヤがありました：{reason}</translation>
</message>
<message>
<source>{name} cannot be placed on a map. Check its CRS, or clip it to a region.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation>{name} を地図上に配置できません。CRSを確認するか、対象地域で切り抜いてください。</translation>
</message>
<message>
<source>{crs} distorts distances here, so the scale would be wrong. Choose a projected CRS of this region, or none.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation>{crs} はこの場所で距離がひずむため、縮尺が正しくなりません。この地域の投影座標系を選ぶか、未指定にしてください。</translation>
</message>
<message>
<source>{name} crosses 180 degrees; reproject it to a projected CRS.</source>
<extracomment>processing/printing/ground.py</extracomment>
<translation>{name} は経度180度をまたいでいます。投影座標系に再投影してください。</translation>
</message>
<message>
<source>{quantity}: {years}-year return period</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{quantity}：再現期間{years}年</translation>
</message>
<message>
<source>{quantity}: the earliest of all scenarios</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{quantity}：全シナリオで最も早い値</translation>
</message>
<message>
<source>{quantity}: one scenario</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{quantity}：単一のシナリオ</translation>
</message>
<message>
<source>{map}, lower confidence limit</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}、信頼区間の下限</translation>
</message>
<message>
<source>{map}, upper confidence limit</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}、信頼区間の上限</translation>
</message>
<message>
<source>{map}, sampling error</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}、標本誤差</translation>
</message>
<message>
<source>{map}, percentile {number}</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{map}、{number}パーセンタイル</translation>
</message>
<message>
<source>This is one end of the 95 % confidence interval that the sample of scenarios leaves. It is not the best estimate.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>これは、シナリオの抽出に伴う95 %信頼区間の一端です。最良推定値ではありません。</translation>
</message>
<message>
<source>This is not a map of the hazard, but the standard error of its probability.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>これはハザードの地図ではなく、その確率の標準誤差です。</translation>
</message>
<message>
<source>This is not a map of the hazard. Another sample of scenarios could change that map by this much, up or down (95 % confidence).</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>これはハザードの地図ではありません。シナリオを抽出し直すと、ハザードの地図の値はこの程度増減する可能性があります（信頼水準95 %）。</translation>
</message>
<message>
<source>The value at each place is reached with a probability of {annual} % a year, or {total} % in {years} years.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>各地点でこの値に達する確率は、1年間で{annual} %、{years}年間で{total} %です。</translation>
</message>
<message>
<source>One tsunami at one sea level. The map does not say how likely it is.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>1つの潮位における1つの津波を示しています。この地図は、その起こりやすさを示すものではありません。</translation>
</message>
<message>
<source>Source: {name}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>波源：{name}。</translation>
</message>
<message>
<source>Land counts as flooded when the water is {depth:g} m deep.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>水深が{depth:g} mに達した陸地を浸水とみなします。</translation>
</message>
<message>
<source>Rarer tsunamis may come sooner.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>よりまれな津波は、もっと早く来ることがあります。</translation>
</message>
<message>
<source>For a current faster than {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{level} {unit} を超える流速が対象です。</translation>
</message>
<message>
<source>It is not the mean: {number} % of the logic tree's weight gives this or less.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>平均ではありません。ロジックツリーの重みの{number} %がこの値以下です。</translation>
</message>
<message>
<source>Rates of the branch {name}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>分岐 {name} の発生頻度を使っています。</translation>
</message>
<message>
<source>The map of the branch {name} is subtracted.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>分岐 {name} の地図を差し引いています。</translation>
</message>
<message>
<source>Time from the earthquake</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>地震発生からの時間</translation>
</message>
<message>
<source>Time</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>時間</translation>
</message>
<message>
<source>Time from the start of the tsunami</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波発生からの時間</translation>
</message>
<message>
<source>Confidence limit</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>信頼限界</translation>
</message>
<message>
<source>Sampling error, plus or minus</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>標本誤差（±）</translation>
</message>
<message>
<source>Depth of water over the ground</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>地盤面からの水深</translation>
</message>
<message>
<source>Depth on land, surface elevation at sea</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>陸上は浸水深、海上は水位</translation>
</message>
<message>
<source>Elevation of the water</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>水面の標高</translation>
</message>
<message>
<source>Highest speed</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>最大流速</translation>
</message>
<message>
<source>Highest momentum flux</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>最大運動量フラックス</translation>
</message>
<message>
<source>Greatest fall of the sea</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>海面の最大低下量</translation>
</message>
<message>
<source>Time for which the current is strong</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>強い流れが続く時間</translation>
</message>
<message>
<source>Return period (annual probability)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>再現期間（年超過確率）</translation>
</message>
<message>
<source>Probability in {years} years</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{years}年間の確率</translation>
</message>
<message>
<source>Difference (m/s)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>差（m/s）</translation>
</message>
<message>
<source>Difference (m)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>差（m）</translation>
</message>
<message>
<source>Difference (m³/s²)</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>差（m³/s²）</translation>
</message>
<message>
<source>Legend</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>凡例</translation>
</message>
<message>
<source>Dominant tsunami source</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>寄与が最大の津波波源</translation>
</message>
<message>
<source>Tsunami flood depth</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の浸水深</translation>
</message>
<message>
<source>Tsunami water elevation</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の水位</translation>
</message>
<message>
<source>Tsunami current speed</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の流速</translation>
</message>
<message>
<source>Tsunami momentum flux</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の運動量フラックス</translation>
</message>
<message>
<source>Tsunami arrival time</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の到達時間</translation>
</message>
<message>
<source>Time of the tsunami's peak</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の最大波の到達時間</translation>
</message>
<message>
<source>Time of tsunami flooding</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の浸水開始時間</translation>
</message>
<message>
<source>Tsunami drawdown</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の水位低下量</translation>
</message>
<message>
<source>Direction of the tsunami's strongest current</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の最も強い流れの向き</translation>
</message>
<message>
<source>Duration of strong tsunami currents</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の強い流れの継続時間</translation>
</message>
<message>
<source>Tsunami probability</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の確率</translation>
</message>
<message>
<source>Difference between tsunami maps</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の地図の差</translation>
</message>
<message>
<source>Difference between tsunami probabilities</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波の確率の差</translation>
</message>
<message>
<source>One source's share of the tsunami hazard</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>津波ハザードに対する1つの波源の寄与率</translation>
</message>
<message>
<source>Vertical displacement by the earthquake</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>地震による鉛直変位</translation>
</message>
<message>
<source>For flooding of any depth.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>深さを問わない浸水が対象です。</translation>
</message>
<message>
<source>For flooding deeper than {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>浸水深が {level} {unit} を超える浸水が対象です。</translation>
</message>
<message>
<source>For water above the elevation of {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>標高 {level} {unit} を超える水位が対象です。</translation>
</message>
<message>
<source>For a momentum flux over {level} {unit}.</source>
<extracomment>processing/printing/headings.py</extracomment>
<translation>{level} {unit} を超える運動量フラックスが対象です。</translation>
</message>
<message>
<source>QGIS cannot draw the DEM {file}, so it gives no hillshade.</source>
<extracomment>processing/printing/hillshade.py</extracomment>
<translation>QGISがDEM {file} を描画できないため、このDEMの陰影図は作成されません。</translation>
</message>
<message>
<source>Cannot write {file}: {reason}. Is it open in another program?</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{file} に書き込めません：{reason}。他のプログラムで開いていないか確認してください。</translation>
</message>
<message>
<source>Routes, shelters, streets and an approval are only for an evacuation sheet, whose raster comes from the tool Walking time. Other maps take layers on top.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>避難経路、避難場所、道路、承認者は、ツール「安全な場所までの徒歩時間」のラスタから作る避難地図にだけ指定できます。ほかの地図では「上に重ねるレイヤ」を使ってください。</translation>
</message>
<message>
<source>Laying out the map</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>地図をレイアウトしています</translation>
</message>
<message>
<source>Drawing the map</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>地図を描画しています</translation>
</message>
<message>
<source>{file} is open in another program and is out of date. The new one is {kept}.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{file} は他のプログラムで開かれているため、更新されていません。新しいファイルは {kept} です。</translation>
</message>
<message>
<source>The output {file} must end in .pdf or .png.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>出力 {file} の拡張子は .pdf または .png にしてください。</translation>
</message>
<message>
<source>{name} is not a raster file.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{name} はラスタファイルではありません。</translation>
</message>
<message>
<source>Give the scale as its large number, such as 10000 for 1:10 000.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>縮尺は分母で指定してください。たとえば 1:10 000 なら10000です。</translation>
</message>
<message>
<source>A coast to follow is only for an atlas.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>沿わせる海岸は、地図帳の場合にだけ指定できます。</translation>
</message>
<message>
<source>{name} has no CRS; assign it one.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{name} にはCRSがありません。CRSを設定してください。</translation>
</message>
<message>
<source>{file} is both an input and the output.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{file} が入力と出力の両方に指定されています。</translation>
</message>
<message>
<source>For the layout {name}</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>レイアウト {name} 用</translation>
</message>
<message>
<source>{files} are sheets of an earlier atlas, and no part of this one.</source>
<extracomment>processing/printing/job.py</extracomment>
<translation>{files} は以前の地図帳の図面で、今回の地図帳には含まれません。</translation>
</message>
<message>
<source>{name}, for print</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>{name}（印刷用）</translation>
</message>
<message>
<source>Not modelled</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>計算対象外</translation>
</message>
<message>
<source>Wall or levee</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>防潮堤・堤防</translation>
</message>
<message>
<source>The raster does not record its sea, which is left as it is.</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>ラスタに海域の記録がないため、海域はそのまま表示します。</translation>
</message>
<message>
<source>Cannot write {file}.</source>
<extracomment>processing/printing/layers.py</extracomment>
<translation>{file} に書き込めません。</translation>
</message>
<message>
<source>The text leaves no room for the map. Shorten it, or choose larger paper.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>テキストが多く、地図を置く場所がありません。テキストを短くするか、大きい用紙を選んでください。</translation>
</message>
<message>
<source>The extent lies outside the raster.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>領域がラスタの外にあります。</translation>
</message>
<message>
<source>At 1:{asked} the map does not fit the paper; it needs 1:{least}. Choose that, a smaller extent, larger paper or an atlas.</source>
<extracomment>processing/printing/layout.py</extracomment>
<translation>1:{asked} では地図が用紙に収まりません。1:{least} にする必要があります。この縮尺にするか、狭い領域、大きい用紙、地図帳のいずれかを選んでください。</translation>
</message>
<message>
<source>The legend has no room for {name}; try larger paper.</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>凡例に {name} を載せる場所がありません。大きい用紙を試してください。</translation>
</message>
<message>
<source>The legend does not fit. Give the raster fewer classes, shorten the title or the notes, or choose larger paper.</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>凡例が収まりません。ラスタの分類数を減らすか、タイトルや注記を短くするか、大きい用紙を選んでください。</translation>
</message>
<message>
<source>Not reached, or not modelled</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>到達なし、または計算対象外</translation>
</message>
<message>
<source>Not reached</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>到達なし</translation>
</message>
<message>
<source>Dry</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>浸水なし</translation>
</message>
<message>
<source>Dry in this flood</source>
<extracomment>processing/printing/legend.py</extracomment>
<translation>この想定では浸水なし</translation>
</message>
<message>
<source>Printed from {file}.</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>{file} から印刷しました。</translation>
</message>
<message>
<source>Computed by Tsunami Hazard Toolbox {version} ({tool}).</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>Tsunami Hazard Toolbox {version}（{tool}）で計算しました。</translation>
</message>
<message>
<source>• And {count} more. Ask the map's author for them.</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>• ほかに{count}件あります。地図の作成者にお尋ねください。</translation>
</message>
<message>
<source>Warnings</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>警告</translation>
</message>
<message>
<source>No room on the map for this warning: {text}</source>
<extracomment>processing/printing/lettering.py</extracomment>
<translation>次の警告を地図に載せる場所がありません：{text}</translation>
</message>
<message>
<source>{degrees}° N</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>北緯{degrees}°</translation>
</message>
<message>
<source>{degrees}° S</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>南緯{degrees}°</translation>
</message>
<message>
<source>{degrees}° E</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>東経{degrees}°</translation>
</message>
<message>
<source>{degrees}° W</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>西経{degrees}°</translation>
</message>
<message>
<source>The map lies at {place}.</source>
<extracomment>processing/printing/locator.py</extracomment>
<translation>地図の位置は{place}です。</translation>
</message>
<message>
<source>Caution: this is a model result, not an official evacuation map. A real tsunami can flood farther, deeper and sooner, and land shown dry is not proven safe. Grey areas are not modelled: their hazard is unknown.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>注意：これはモデルによる計算結果であり、公式の避難地図ではありません。実際の津波では、より広く、より深く、より早く浸水することがあり、浸水しないと示された土地も安全とは限りません。灰色の区域は計算対象外で、その危険性は不明です。</translation>
</message>
<message>
<source>Events even slightly rarer than this return period are left out.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>この再現期間よりわずかでも頻度の低いイベントは含まれていません。</translation>
</message>
<message>
<source>The study's rarest floods, about once in {years} years, cover {share} of the modelled land.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>この検討で最もまれな浸水（およそ{years}年に1回）は、計算対象の陸地の{share}に及びます。</translation>
</message>
<message>
<source>The study's rarest floods, less than once in {years} years, cover {share} of the modelled land.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>この検討で最もまれな浸水（{years}年に1回未満）は、計算対象の陸域の{share}に及びます。</translation>
</message>
<message>
<source>Follow the instructions of the local authorities.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>地元の自治体などの指示に従ってください。</translation>
</message>
<message>
<source>DEMO: this coast is invented. It is no real place, and the map is not for planning.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>デモ：この海岸は架空のものです。実在の場所ではなく、この地図を計画に使うことはできません。</translation>
</message>
<message>
<source>SCREENING: not for design or evacuation maps.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>概略評価：設計や避難地図には使わないでください。</translation>
</message>
<message>
<source>This map rests on one scenario, {name}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>この地図は、1つのシナリオ {name} だけに基づいています。</translation>
</message>
<message>
<source>The flood goes on beyond the edge of the modelled area.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>浸水は、計算範囲の端より先まで続いています。</translation>
</message>
<message>
<source>The model's cells are {size} m wide.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>モデルのセルサイズは{size} mです。</translation>
</message>
<message>
<source>The model's cells are {computed} m wide, and the map's are {size} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>モデルのセルの幅は {computed} m、地図のセルの幅は {size} m です。</translation>
</message>
<message>
<source>The map's cells are {size} m wide, and the model's are wider.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>地図のセルの幅は {size} m で、モデルのセルはそれより大きくなっています。</translation>
</message>
<message>
<source>The elevation data have cells of {coarse} m, so smaller features are missing.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>標高データのセルサイズは{coarse} mのため、それより小さい地形は表現されていません。</translation>
</message>
<message>
<source>Some flooded land lies up to {below:g} m below sea level in the elevation data. That may be a basin or an error of the data.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>浸水域の一部は、標高データでは海面より最大{below:g} m低くなっています。くぼ地か、データの誤りの可能性があります。</translation>
</message>
<message>
<source>The arrow points to true north.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>矢印は真北を指しています。</translation>
</message>
<message>
<source>This sheet was translated by machine, and may have errors of wording.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>この図面は機械翻訳のため、表現に誤りがある場合があります。</translation>
</message>
<message>
<source>Unknown. This raster carries no record of the toolbox, so its sources, method, sea level and units must be taken from whoever made it.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>不明です。このラスタにはツールボックスの記録がないため、波源、手法、潮位、単位は作成者に確認する必要があります。</translation>
</message>
<message>
<source>Assumptions</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>前提条件</translation>
</message>
<message>
<source>Sources</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>波源</translation>
</message>
<message>
<source>Not recorded.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>記録されていません。</translation>
</message>
<message>
<source>Tide and sea level</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>潮汐と海面水位</translation>
</message>
<message>
<source>Elevation models</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>標高モデル</translation>
</message>
<message>
<source>Data credits</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>データの出典</translation>
</message>
<message>
<source>This is a screening.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>これは概略評価です。</translation>
</message>
<message>
<source>The study is provisional.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>この検討は暫定的なものです。</translation>
</message>
<message>
<source>No input falls short of what a study needs.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>すべての入力が本検討の要件を満たしています。</translation>
</message>
<message>
<source>Grade</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>等級</translation>
</message>
<message>
<source>The rates are the mean of the branches {names}</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>発生頻度は次の分岐の平均です：{names}</translation>
</message>
<message>
<source>The landslide in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{file} の地すべりです。</translation>
</message>
<message>
<source>The earthquake in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{file} の地震です。</translation>
</message>
<message>
<source>The wave in {file}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{file} の波です。</translation>
</message>
<message>
<source>A wave {height:g} m high, whose crest lasts {seconds:g} s.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>高さ {height:g} m、押し波の継続時間 {seconds:g} sの波です。</translation>
</message>
<message>
<source>Each transect's own wave.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>測線ごとに異なる波です。</translation>
</message>
<message>
<source>It is given in {depth:g} m of water.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>この波は水深 {depth:g} mで与えています。</translation>
</message>
<message>
<source>all other sources</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>その他すべての波源</translation>
</message>
<message>
<source>Shares of this map's hazard on flooded land:</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>浸水域でのこの地図のハザードへの寄与率：</translation>
</message>
<message>
<source>{number} years</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{number}年</translation>
</message>
<message>
<source>{count} scenarios from the zones {names}</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>活動域 {names} の{count}個のシナリオ</translation>
</message>
<message>
<source>Sources outside the study's catalog are not counted.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>この検討のカタログにない波源は含みません。</translation>
</message>
<message>
<source>{event} ({years} years, {count} variants)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{event}（{years}年、{count}通り）</translation>
</message>
<message>
<source>{event} ({years} years)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{event}（{years}年）</translation>
</message>
<message>
<source>Run-up by the 1D shallow-water equations on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>測線上で、1次元の浅水方程式により遡上高を計算しています。</translation>
</message>
<message>
<source>Run-up from a database of 1D runs, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>測線上で、1次元計算のデータベースから遡上高を求めています。</translation>
</message>
<message>
<source>Run-up by shallow water and a RANS model with a smooth bed, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>測線上で、浅水モデルと底面を滑面としたRANSモデルにより遡上高を計算しています。</translation>
</message>
<message>
<source>Run-up by Synolakis's formula, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>測線上で、Synolakisの式により遡上高を求めています。</translation>
</message>
<message>
<source>Run-up by Madsen and Schäffer's formula, on transects.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>測線上で、MadsenとSchäfferの式により遡上高を求めています。</translation>
</message>
<message>
<source>2D shallow-water equations.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>2次元の浅水方程式で計算しています。</translation>
</message>
<message>
<source>Rasters of another model.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>他のモデルのラスタを使っています。</translation>
</message>
<message>
<source>Transects omit focusing, edge waves and harbour resonance.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>測線では、波の集中、エッジ波、港湾の共振を考慮していません。</translation>
</message>
<message>
<source>Manning's n: {value}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>マニングの粗度係数：{value}。</translation>
</message>
<message>
<source>The walls and levees of {file} are assumed to hold, even when overtopped.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{file} の防潮堤・堤防は、越流しても決壊しないと仮定しています。</translation>
</message>
<message>
<source>The walls and levees of {file} are assumed to fail when overtopped.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{file} の防潮堤・堤防は、越流すると決壊すると仮定しています。</translation>
</message>
<message>
<source>Only some scenarios have them.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>これらを考慮しているのは一部のシナリオのみです。</translation>
</message>
<message>
<source>Only the first {minutes:.0f} min are simulated.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>最初の{minutes:.0f}分間だけを計算しています。</translation>
</message>
<message>
<source>Nodata in other models' rasters is read as dry.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>他のモデルのラスタのnodataは、浸水なしとして扱っています。</translation>
</message>
<message>
<source>horizontal motion of slopes</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>斜面の水平変位</translation>
</message>
<message>
<source>rupture in time</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>破壊の時間経過</translation>
</message>
<message>
<source>elastic Earth</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>地球の弾性</translation>
</message>
<message>
<source>dispersion</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>分散性</translation>
</message>
<message>
<source>second-order advection</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>2次精度の移流項</translation>
</message>
<message>
<source>subgrid ground in coarser cells</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>粗いセル内のサブグリッド地形</translation>
</message>
<message>
<source>{physics} (in some scenarios)</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{physics}（一部のシナリオ）</translation>
</message>
<message>
<source>Added physics: {names}.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>追加した物理過程：{names}。</translation>
</message>
<message>
<source>Tide of {file} ({methods} method), simulated from {low:+.2f} to {high:+.2f} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{file} の潮汐（{methods}法）を使い、潮位 {low:+.2f} mから {high:+.2f} mまでを計算しています。</translation>
</message>
<message>
<source>Tide of {file} ({methods} method), simulated only at {low:+.2f} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{file} の潮汐（{methods}法）を使い、潮位 {low:+.2f} mだけを計算しています。</translation>
</message>
<message>
<source>The sea stands at {level:g} m in the DEM's datum; a higher tide floods more.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>海面はDEMの基準面から {level:g} mとしています。潮位がこれより高いと、浸水はさらに大きくなります。</translation>
</message>
<message>
<source>The tide is left out; a higher tide floods more.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>潮汐は考慮していません。潮位が高いと、浸水はさらに大きくなります。</translation>
</message>
<message>
<source>Mean sea level is at {level:g} m in the DEM's datum.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>平均海面はDEMの基準面から {level:g} mです。</translation>
</message>
<message>
<source>The tidal zone lies under {level:.2f} m, and is not counted as flooded land.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>潮間帯は{level:.2f} mより低い範囲で、浸水域には含めません。</translation>
</message>
<message>
<source>Sea-level rise: {rise:g} m.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>海面上昇量：{rise:g} m。</translation>
</message>
<message>
<source>No storm surge or wind waves are added.</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>高潮と風波は加えていません。</translation>
</message>
<message>
<source>{names}; and {count} more</source>
<extracomment>processing/printing/notes.py</extracomment>
<translation>{names}、ほか{count}件</translation>
</message>
<message>
<source>QGIS cannot open {name}.</source>
<extracomment>processing/printing/parameters.py</extracomment>
<translation>QGISで {name} を開けません。</translation>
</message>
<message>
<source>{name} is not a CRS.</source>
<extracomment>processing/printing/parameters.py</extracomment>
<translation>{name} はCRSではありません。</translation>
</message>
<message>
<source>{name} was made by a newer release of the toolbox; upgrade.</source>
<extracomment>processing/printing/record.py</extracomment>
<translation>{name} は新しいバージョンのツールボックスで作成されています。ツールボックスをアップグレードしてください。</translation>
</message>
<message>
<source>The scale holds only at the centre.</source>
<extracomment>processing/printing/sheet.py</extracomment>
<translation>縮尺が正確なのは中心部だけです。</translation>
</message>
<message>
<source>Detail</source>
<extracomment>processing/printing/sheet.py</extracomment>
<translation>解像度</translation>
</message>
<message>
<source>The atlas would have over {count} sheets. Choose a smaller scale, such as 25000 for 10000, larger paper or an extent.</source>
<extracomment>processing/printing/sheets.py</extracomment>
<translation>地図帳の図面が{count}枚を超えます。縮尺を小さくする（10000を25000にするなど）か、大きい用紙を選ぶか、領域を指定してください。</translation>
</message>
<message>
<source>Scale on {paper}</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>縮尺（{paper}）</translation>
</message>
<message>
<source>Study</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>検討名</translation>
</message>
<message>
<source>Coordinates</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>座標</translation>
</message>
<message>
<source>Checked by</source>
<extracomment>processing/printing/title_block.py</extracomment>
<translation>確認者</translation>
</message>
<message>
<source>The study is complete, but its evacuation sheet failed: {reason}</source>
<extracomment>processing/project.py</extracomment>
<translation>検討は完了しましたが、避難地図の作成に失敗しました：{reason}</translation>
</message>
<message>
<source>The study is complete, but its print layout failed: {reason}</source>
<extracomment>processing/project_algorithm.py</extracomment>
<translation>検討は完了しましたが、印刷レイアウトの作成に失敗しました：{reason}</translation>
</message>
<message>
<source>Python for the engine (empty to find one)</source>
<extracomment>processing/provider.py</extracomment>
<translation>エンジンに使うPython（空欄なら自動で検索）</translation>
</message>
<message>
<source>It does not run as a Python 3.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Python 3として動作しません。</translation>
</message>
<message>
<source>It is older than Python 3.11.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Python 3.11より古いバージョンです。</translation>
</message>
<message>
<source>It is a 32-bit Python.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>32ビット版のPythonです。</translation>
</message>
<message>
<source>It lacks the venv module.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>venv モジュールがありません。</translation>
</message>
<message>
<source>Install the package {package} with your system's software manager, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>システムのソフトウェア管理ツールでパッケージ {package} をインストールしてから、「エンジンのセットアップ」をもう一度実行してください。</translation>
</message>
<message>
<source>The package index has no wheel of {package} for {program}.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>パッケージインデックスに、{program} 用の {package} のwheelがありません。</translation>
</message>
<message>
<source>No Python on this computer is suitable for the engine.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>このコンピュータには、エンジンに適したPythonがありません。</translation>
</message>
<message>
<source>Install Python {version} with the "Windows installer (64-bit)" from https://www.python.org, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>https://www.python.org の「Windows installer (64-bit)」でPython {version} をインストールしてから、「エンジンのセットアップ」をもう一度実行してください。</translation>
</message>
<message>
<source>Install Python {version} from https://www.python.org, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>https://www.python.org からPython {version} をインストールして、「エンジンのセットアップ」をもう一度実行してください。</translation>
</message>
<message>
<source>Install Python {version} with its venv module, and run Set up engine again.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Python {version} を venv モジュールとともにインストールしてから、「エンジンのセットアップ」をもう一度実行してください。</translation>
</message>
<message>
<source>The Python inside the QGIS application cannot make a working environment.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>QGISアプリケーションに内蔵のPythonでは、動作する環境を作成できません。</translation>
</message>
<message>
<source>A Python from the Microsoft Store cannot write in the QGIS profile.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Microsoft Store版のPythonは、QGISのプロファイルに書き込めません。</translation>
</message>
<message>
<source>It finds no Python 3.11, 3.12 or 3.13.</source>
<extracomment>processing/set_up/builders.py</extracomment>
<translation>Python 3.11、3.12、3.13のいずれも見つかりません。</translation>
</message>
<message>
<source>It stopped with exit code {code}.</source>
<extracomment>processing/set_up/commands.py</extracomment>
<translation>終了コード {code} で停止しました。</translation>
</message>
<message>
<source>The engine is not set up yet. Run Set up engine, which will use {program}.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>エンジンはまだセットアップされていません。「エンジンのセットアップ」を実行してください。セットアップには {program} を使います。</translation>
</message>
<message>
<source>Python {version} lacks {packages}.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>Python {version} には {packages} がありません。</translation>
</message>
<message>
<source>Python {version} has all the packages.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>Python {version} には、必要なパッケージがすべてあります。</translation>
</message>
<message>
<source>The solvers will be compiled on their first run.</source>
<extracomment>processing/set_up/diagnosis.py</extracomment>
<translation>ソルバーは初回の実行時にコンパイルされます。</translation>
</message>
<message>
<source>The engine is already being set up.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>エンジンのセットアップはすでに実行中です。</translation>
</message>
<message>
<source>Cannot write in {folder}: {cause}.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>{folder} に書き込めません：{cause}。</translation>
</message>
<message>
<source>Set-up needs {needed:.1f} GB in {folder}, which has {free:.1f} GB free.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>セットアップには {folder} に {needed:.1f} GBが必要ですが、空き容量は {free:.1f} GBです。</translation>
</message>
<message>
<source>Looking for a Python</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>Pythonを探しています</translation>
</message>
<message>
<source>Using {program}</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>{program} を使います</translation>
</message>
<message>
<source>Making the private environment</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>専用の環境を作成しています</translation>
</message>
<message>
<source>Downloading the packages</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>パッケージをダウンロードしています</translation>
</message>
<message>
<source>Installing the packages</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>パッケージをインストールしています</translation>
</message>
<message>
<source>Compiling the solvers</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>ソルバーをコンパイルしています</translation>
</message>
<message>
<source>Another program is using {folder}. Close any other QGIS window, and run Set up engine again.</source>
<extracomment>processing/set_up/installing.py</extracomment>
<translation>他のプログラムが {folder} を使用しています。他のQGISのウィンドウをすべて閉じてから、「エンジンのセットアップ」をもう一度実行してください。</translation>
</message>
<message>
<source>The download from {server} failed. Check the connection, and the proxy in Settings &gt; Options &gt; Network.</source>
<extracomment>processing/set_up/network.py</extracomment>
<translation>{server} からのダウンロードに失敗しました。ネットワーク接続と、「設定 &gt; オプション &gt; ネットワーク」のプロキシを確認してください。</translation>
</message>
<message>
<source>Downloading Python</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>Pythonをダウンロードしています</translation>
</message>
<message>
<source>uv left no Python in {folder}.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>uvの実行後、{folder} にPythonが見つかりません。</translation>
</message>
<message>
<source>The download of uv does not match its SHA-256 checksum, so it was not used. Run Set up engine again.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>ダウンロードしたuvはSHA-256チェックサムが一致しないため、使用しませんでした。「エンジンのセットアップ」をもう一度実行してください。</translation>
</message>
<message>
<source>The package index has no uv for this system, so Python cannot be downloaded. Install Python {version} yourself, and run Set up engine again.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>パッケージインデックスにこのシステム用のuvがないため、Pythonをダウンロードできません。Python {version} を手動でインストールしてから、「エンジンのセットアップ」をもう一度実行してください。</translation>
</message>
<message>
<source>Python could not be downloaded. Install Python {version} yourself, and run Set up engine again.</source>
<extracomment>processing/set_up/obtaining.py</extracomment>
<translation>Pythonをダウンロードできませんでした。Python {version} を手動でインストールしてから、「エンジンのセットアップ」をもう一度実行してください。</translation>
</message>
<message>
<source>The disk is full. Free 2 GB for {folder} and for temporary files, and run Set up engine again.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>ディスクに空きがありません。{folder} と一時ファイルのために2 GBを空けてから、「エンジンのセットアップ」をもう一度実行してください。</translation>
</message>
<message>
<source>The paths in {folder} are too long for Windows. Have long paths enabled in Windows, or start QGIS with a short folder for its profiles, such as --profiles-path C:\qgis.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>{folder} 内のパスがWindowsの制限より長くなっています。Windowsで長いパスを有効にするか、--profiles-path C:\qgis のようにプロファイル用の短いフォルダを指定してQGISを起動してください。</translation>
</message>
<message>
<source>The download server's certificate is not trusted. If your network inspects HTTPS, ask its administrator for the file of certificates. Set PIP_CERT and SSL_CERT_FILE to that file in Settings &gt; Options &gt; System &gt; Environment, and restart QGIS.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>ダウンロードサーバーの証明書が信頼されていません。ネットワークでHTTPS通信を検査している場合は、管理者から証明書のファイルを入手してください。「設定 &gt; オプション &gt; システム &gt; 環境」で PIP_CERT と SSL_CERT_FILE にそのファイルを設定し、QGISを再起動してください。</translation>
</message>
<message>
<source>The packages could not be downloaded. Check the connection, and the proxy in Settings &gt; Options &gt; Network.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>パッケージをダウンロードできませんでした。ネットワーク接続と、「設定 &gt; オプション &gt; ネットワーク」のプロキシを確認してください。</translation>
</message>
<message>
<source>It lacks the ssl module.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>ssl モジュールがありません。</translation>
</message>
<message>
<source>The package index has no wheel of {package} for it.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>パッケージインデックスに、このPython用の {package} のwheelがありません。</translation>
</message>
<message>
<source>Or let Set up engine download a Python: tick "Download Python if none is suitable" (DOWNLOAD_PYTHON).</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>「エンジンのセットアップ」でPythonをダウンロードすることもできます。「適したPythonがなければダウンロードする」（DOWNLOAD_PYTHON）にチェックを入れてください。</translation>
</message>
<message>
<source>{program} is not suitable. Choose another in "Python or uv to make it with", or leave that empty.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>{program} は適していません。「作成に使うPythonまたはuv」で別のものを選ぶか、空欄にしてください。</translation>
</message>
<message>
<source>If you have a suitable Python that is not listed, give it as "Python or uv to make it with" (PYTHON).</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>一覧にない適したPythonがある場合は、「作成に使うPythonまたはuv」（PYTHON）に指定してください。</translation>
</message>
<message>
<source>Install the packages of requirements.txt from conda-forge, and name that Python in Settings &gt; Options &gt; Processing &gt; Providers &gt; Tsunami Hazard Toolbox.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>requirements.txt のパッケージをconda-forgeからインストールし、そのPythonを「設定 &gt; オプション &gt; プロセシング &gt; プロバイダ &gt; Tsunami Hazard Toolbox」で指定してください。</translation>
</message>
<message>
<source>The engine does not work in Python {version}: {cause}</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>エンジンはPython {version} では動作しません：{cause}</translation>
</message>
<message>
<source>The package index has no wheel of {package} for this system, even for Python {version}.</source>
<extracomment>processing/set_up/remedies.py</extracomment>
<translation>パッケージインデックスには、Python {version} 向けも含めて、このシステム用の {package} のwheelがありません。</translation>
</message>
<message>
<source>Moderate warning</source>
<extracomment>processing/words.py</extracomment>
<translation>中程度の警告</translation>
</message>
<message>
<source>Serious warning</source>
<extracomment>processing/words.py</extracomment>
<translation>重大な警告</translation>
</message>
<message>
<source>Minor warning</source>
<extracomment>processing/words.py</extracomment>
<translation>軽微な警告</translation>
</message>
<message>
<source>Put a box round the town. Include its shore, its harbour and the high ground to which people would walk.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>町を枠で囲んでください。海岸、港、住民が歩いて避難する高台を含めてください。</translation>
</message>
<message>
<source>Where is the town?</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>町はどこですか？</translation>
</message>
<message>
<source>It is printed on every map</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>すべての地図に印刷されます</translation>
</message>
<message>
<source>Such as -16.92, 145.78</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>例：-16.92, 145.78</translation>
</message>
<message>
<source>Draw the box</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>枠を描く</translation>
</message>
<message>
<source>Show a world map</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>世界地図を表示</translation>
</message>
<message>
<source>The world map needs no internet, but its cells are 9 km wide. So a correct box may seem to lie at sea or inland. Step 3 shows the true shore, and you can then come back and correct the box.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>世界地図はインターネットなしで使えますが、セルの幅は9 kmです。そのため、正しい枠でも海上や内陸にあるように見えることがあります。ステップ3で実際の海岸が表示されるので、その後に戻って枠を修正できます。</translation>
</message>
<message>
<source>For streets, add OpenStreetMap from XYZ Tiles in the Browser panel.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>道路を表示するには、ブラウザパネルの「XYZ Tiles」からOpenStreetMapを追加してください。</translation>
</message>
<message>
<source>Folder</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>フォルダ</translation>
</message>
<message>
<source>Type the town's latitude and longitude, or find it on the map.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>町の緯度と経度を入力するか、地図上で探してください。</translation>
</message>
<message>
<source>Go there</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>移動</translation>
</message>
<message>
<source>The edges of the box, in degrees. West and south are negative.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>枠の四辺を度単位で示します。西経と南緯は負の値です。</translation>
</message>
<message>
<source>Give the study a name, such as that of the town.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>町の名前など、検討の名称を付けてください。</translation>
</message>
<message>
<source>Choose a folder for the study. It may be a new one.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>検討のフォルダを選んでください。新しいフォルダでも構いません。</translation>
</message>
<message>
<source>That folder holds a study already. Open it, or choose another folder.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>そのフォルダにはすでに検討があります。それを開くか、別のフォルダを選んでください。</translation>
</message>
<message>
<source>West</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>西</translation>
</message>
<message>
<source>South</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>南</translation>
</message>
<message>
<source>East</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>東</translation>
</message>
<message>
<source>North</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>北</translation>
</message>
<message>
<source>Drag on the map from one corner to the opposite one.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>地図上で、1つの角から対角までドラッグしてください。</translation>
</message>
<message>
<source>Type the latitude and then the longitude, in degrees, such as -16.92, 145.78.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>緯度、経度の順に度単位で入力してください（例：-16.92, 145.78）。</translation>
</message>
<message>
<source>There is no box yet.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>枠はまだありません。</translation>
</message>
<message>
<source>West must be less than east, and south less than north. Latitudes lie between -85 and 85, and longitudes between -180 and 180.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>西は東より、南は北より小さい値にしてください。緯度は-85から85、経度は-180から180の範囲です。</translation>
</message>
<message>
<source>The box is {width} km by {height} km.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>枠の大きさは{width} km × {height} kmです。</translation>
</message>
<message>
<source>That is too small to hold a town and its shore.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>町とその海岸を収めるには小さすぎます。</translation>
</message>
<message>
<source>That is too large for one study. Zoom in, and draw it again.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>1つの検討には大きすぎます。地図を拡大して描き直してください。</translation>
</message>
<message>
<source>So large a box takes longer, or gets coarser cells.</source>
<extracomment>ui/assistant/area_page.py</extracomment>
<translation>これほど大きな枠では、時間が長くかかるか、セルが粗くなります。</translation>
</message>
<message>
<source>Trial, not for decisions</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>試行（意思決定には使用不可）</translation>
</message>
<message>
<source>Screening</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>概略評価</translation>
</message>
<message>
<source>Thorough study</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>詳細検討</translation>
</message>
<message>
<source>Budget</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>計算時間</translation>
</message>
<message>
<source>How long may it take?</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>どのくらい時間をかけられますか？</translation>
</message>
<message>
<source>The sampling error is the standard error of the flood's height above the sea. It does not include the errors of the data, or of the earthquakes' rates. The times are for this computer, and may be off by a factor of two.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>標本誤差は、海面から測った浸水高の標準誤差です。データの誤差や地震の発生頻度の誤差は含みません。時間はこのコンピュータでの見込みで、2倍または半分程度になることがあります。</translation>
</message>
<message>
<source>Every event of this study's catalog is run.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>この検討のカタログの全イベントを計算します。</translation>
</message>
<message>
<source>The study floods the town with a sample of all possible earthquakes. A larger sample takes longer and has a smaller error. You can start small: a larger sample reuses the floods of a smaller one.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>起こりうるすべての地震から抽出した標本で、町の浸水を計算します。標本が大きいほど時間がかかり、誤差は小さくなります。大きな標本は小さな標本の浸水を再利用するため、小さく始めても構いません。</translation>
</message>
<message>
<source>The time is not known.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>所要時間は不明です。</translation>
</message>
<message>
<source>Estimating the time…</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>所要時間を見積もっています…</translation>
</message>
<message>
<source>As in the study file</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>検討ファイルのとおり</translation>
</message>
<message>
<source>{name}: {count} earthquakes</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>{name}：地震{count}個</translation>
</message>
<message>
<source>About {time}, and {size} of disk.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>所要時間は約{time}、ディスク使用量は{size}です。</translation>
</message>
<message>
<source>{percent}% at {years} years</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>再現期間{years}年で{percent}%</translation>
</message>
<message>
<source>Sampling error: {errors}</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>標本誤差：{errors}</translation>
</message>
<message>
<source>The sampling error is not known.</source>
<extracomment>ui/assistant/budget_page.py</extracomment>
<translation>標本誤差は不明です。</translation>
</message>
<message>
<source>Look at the map. The shoreline should lie where you know it to be, and the harbour should be open to the sea.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>地図を見てください。海岸線がご存じの位置にあり、港が海につながっていることを確認してください。</translation>
</message>
<message>
<source>Check</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>確認</translation>
</message>
<message>
<source>Are the data good enough?</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>データの品質は十分ですか？</translation>
</message>
<message>
<source>Grade of the data: {grade}</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>データの等級：{grade}</translation>
</message>
<message>
<source>Elevation, with cells of {size}</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>標高（セルサイズ{size}）</translation>
</message>
<message>
<source>Its heights were changed by {offset} m, from {datum} to mean sea level.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>高さを{offset} m補正し、{datum}から平均海面基準に変換しました。</translation>
</message>
<message>
<source>its own datum</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>元の基準面</translation>
</message>
<message>
<source>Its zero is mean sea level.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>高さの基準は平均海面です。</translation>
</message>
<message>
<source>Its vertical datum is {datum}.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>高さの基準面は {datum} です。</translation>
</message>
<message>
<source>Its vertical datum is not known.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>高さの基準面は不明です。</translation>
</message>
<message>
<source>It includes roofs and trees.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>屋根や樹木を含みます。</translation>
</message>
<message>
<source>It has no depths of its own.</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>このデータ自体には水深がありません。</translation>
</message>
<message>
<source>Station {name}, {distance} km away</source>
<extracomment>ui/assistant/check_page.py</extracomment>
<translation>検潮所 {name}（距離{distance} km）</translation>
</message>
<message>
<source>Download public data, give your own, or do both. Your own come first.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>公開データをダウンロードするか、お手持ちのデータを指定してください。併用もでき、お手持ちのデータを優先します。</translation>
</message>
<message>
<source>Data</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>データ</translation>
</message>
<message>
<source>Which data?</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>どのデータを使いますか？</translation>
</message>
<message>
<source>Agree and download</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>同意してダウンロード</translation>
</message>
<message>
<source>Public data</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>公開データ</translation>
</message>
<message>
<source>My own data</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>手持ちのデータ</translation>
</message>
<message>
<source>The ticked data are about {size}. By downloading them you accept their licences, and their servers learn where your box is.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>チェックしたデータは約{size}です。ダウンロードすると各ライセンスに同意したことになり、枠の位置が各サーバーに伝わります。</translation>
</message>
<message>
<source>The data are downloaded. Choose Next to see them on the map.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>データをダウンロードしました。「次へ」を押すと地図に表示されます。</translation>
</message>
<message>
<source>Tick the data to download, or give your own DEMs.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>ダウンロードするデータにチェックを入れるか、お手持ちのDEMを指定してください。</translation>
</message>
<message>
<source>downloaded</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>ダウンロード済み</translation>
</message>
<message>
<source>not found</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>見つかりません</translation>
</message>
<message>
<source>{source}. Licence: {licence}.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>{source}。ライセンス：{licence}。</translation>
</message>
<message>
<source>The study's folder holds downloads that do not cover this box. Download again, or go back and choose another folder.</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>検討のフォルダにあるダウンロード済みデータは、この枠を覆っていません。再ダウンロードするか、戻って別のフォルダを選んでください。</translation>
</message>
<message>
<source>Downloading</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>ダウンロードしています</translation>
</message>
<message>
<source>Preparing the data and writing the study</source>
<extracomment>ui/assistant/data_page.py</extracomment>
<translation>データを準備し、検討を作成しています</translation>
</message>
<message>
<source>Study assistant</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>検討アシスタント</translation>
</message>
<message>
<source>Open…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>開く…</translation>
</message>
<message>
<source>Open any study file</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>任意の検討ファイルを開く</translation>
</message>
<message>
<source>Settings…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>設定…</translation>
</message>
<message>
<source>Edit the study file</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>検討ファイルを編集</translation>
</message>
<message>
<source>The assistant needs the toolbox's engine. Setting it up downloads about 250 MB from pypi.org, and keeps 1 GB in your QGIS profile.</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>アシスタントにはツールボックスのエンジンが必要です。セットアップでは pypi.org から約250 MBをダウンロードし、QGISのプロファイルに1 GBを保存します。</translation>
</message>
<message>
<source>Back</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>戻る</translation>
</message>
<message>
<source>Next</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>次へ</translation>
</message>
<message>
<source>The study's files have changed. Choose Next to write the study again.</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>検討のファイルが変更されました。「次へ」を押すと検討を書き直します。</translation>
</message>
<message>
<source>Study files (*.toml)</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>検討ファイル (*.toml)</translation>
</message>
<message>
<source>Open a study</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>検討を開く</translation>
</message>
<message>
<source>Starting the engine…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>エンジンを起動しています…</translation>
</message>
<message>
<source>Reading…</source>
<extracomment>ui/assistant/dock.py</extracomment>
<translation>読み込んでいます…</translation>
</message>
<message>
<source>Settings of {file}</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>{file} の設定</translation>
</message>
<message>
<source>Form</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>フォーム</translation>
</message>
<message>
<source>Text</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>テキスト</translation>
</message>
<message>
<source>Save</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>保存</translation>
</message>
<message>
<source>Cancel</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>キャンセル</translation>
</message>
<message>
<source>An empty field means the default. Point at a field to read what it does.</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>空欄はデフォルトを意味します。入力欄にポインタを合わせると説明が表示されます。</translation>
</message>
<message>
<source>Checking the study…</source>
<extracomment>ui/assistant/editor.py</extracomment>
<translation>検討を確認しています…</translation>
</message>
<message>
<source>World map (ETOPO5)</source>
<extracomment>ui/assistant/map_layers.py</extracomment>
<translation>世界地図（ETOPO5）</translation>
</message>
<message>
<source>The study "{title}" is not finished. You can resume it.</source>
<extracomment>ui/assistant/memory.py</extracomment>
<translation>検討「{title}」は完了していません。再開できます。</translation>
</message>
<message>
<source>Open the study assistant</source>
<extracomment>ui/assistant/memory.py</extracomment>
<translation>検討アシスタントを開く</translation>
</message>
<message>
<source>A record of sea level, or constituents</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>潮位記録または調和定数</translation>
</message>
<message>
<source>A grid of people, or points with a count</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>人口メッシュ、または人数付きのポイント</translation>
</message>
<message>
<source>Points or polygons</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>ポイントまたはポリゴン</translation>
</message>
<message>
<source>Lines</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>ライン</translation>
</message>
<message>
<source>A raster of classes</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>分類のラスタ</translation>
</message>
<message>
<source>Datum: as stated</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>基準面：記載どおり</translation>
</message>
<message>
<source>The zero of this DEM's heights, if its file does not state it. MSL is mean sea level. Another datum is converted to that, if the tide gives its height.</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>ファイルに記載がない場合の、このDEMの高さの基準です。MSL は平均海面です。他の基準面は、潮汐データからその高さが分かれば平均海面に変換します。</translation>
</message>
<message>
<source>A local DEM of the bare ground and the sea floor improves a study most. With your own DEMs you need to download nothing. If one is in feet, or holds depths, first give it to the tool Prepare DEMs.</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>検討の質を最も高めるのは、地盤と海底の地域のDEMです。お手持ちのDEMがあれば、ダウンロードは不要です。単位がフィートのものや、値が水深のものは、先にツール「DEMの準備」に渡してください。</translation>
</message>
<message>
<source>Other data, if you have them</source>
<extracomment>ui/assistant/own_data.py</extracomment>
<translation>その他のデータ（あれば）</translation>
</message>
<message>
<source>Choose a file, or a layer of the project</source>
<extracomment>ui/assistant/path_fields.py</extracomment>
<translation>ファイルまたはプロジェクトのレイヤを選択</translation>
</message>
<message>
<source>From the disk…</source>
<extracomment>ui/assistant/path_fields.py</extracomment>
<translation>ディスクから…</translation>
</message>
<message>
<source>Add a file</source>
<extracomment>ui/assistant/path_fields.py</extracomment>
<translation>ファイルを追加</translation>
</message>
<message>
<source>Run</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>実行</translation>
</message>
<message>
<source>Run the study</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>検討を実行</translation>
</message>
<message>
<source>All</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>すべて</translation>
</message>
<message>
<source>Folder of the results</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>結果のフォルダ</translation>
</message>
<message>
<source>Cores to use</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>使用するコア数</translation>
</message>
<message>
<source>Open the project</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>プロジェクトを開く</translation>
</message>
<message>
<source>Open the report</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>レポートを開く</translation>
</message>
<message>
<source>Open the printed map</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>印刷した地図を開く</translation>
</message>
<message>
<source>Open the evacuation sheets</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>避難地図を開く</translation>
</message>
<message>
<source>Open the folder</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>フォルダを開く</translation>
</message>
<message>
<source>You may close this panel. If you cancel or close QGIS, the finished floods are kept, and you can resume later.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>このパネルは閉じても構いません。キャンセルしたりQGISを終了したりしても、計算済みの浸水は保存され、後で再開できます。</translation>
</message>
<message>
<source>The run has stopped. Its finished floods are kept, so you can resume it.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>実行が停止しました。計算済みの浸水は保存されているため、再開できます。</translation>
</message>
<message>
<source>The study is finished. Read the report's first page before you use a map.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>検討が完了しました。地図を使う前に、レポートの最初のページを読んでください。</translation>
</message>
<message>
<source>The study runs in the background. You can cancel it, and resume it later.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>検討はバックグラウンドで実行されます。キャンセルして、後で再開することもできます。</translation>
</message>
<message>
<source>Run again</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>再実行</translation>
</message>
<message>
<source>Resume</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>再開</translation>
</message>
<message>
<source>Results</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>結果</translation>
</message>
<message>
<source>Results of an earlier run, which may be out of date</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>以前の実行結果（最新でない可能性があります）</translation>
</message>
<message>
<source>There are no evacuation sheets, because the study has no settings for evacuation.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>この検討には避難の設定がないため、避難地図はありません。</translation>
</message>
<message>
<source>A name in quotes is a setting. To change it, search for it under Settings.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>引用符で囲まれた名前は設定項目です。変更するには、「設定」で検索してください。</translation>
</message>
<message>
<source>That folder holds the results of {study}. Choose another folder.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>そのフォルダには {study} の結果があります。別のフォルダを選んでください。</translation>
</message>
<message>
<source>Expect about {time} in all.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>全体で約{time}の見込みです。</translation>
</message>
<message>
<source>Floods to map: {count}. Of those, already done: {done}. Expect about {time}, {memory} of memory and {disk} of disk.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>地図にする浸水：{count}件。うち計算済み：{done}件。所要時間は約{time}、メモリは{memory}、ディスクは{disk}の見込みです。</translation>
</message>
<message>
<source>Running the study</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>検討を実行しています</translation>
</message>
<message>
<source>The study "{title}" is finished.</source>
<extracomment>ui/assistant/run_page.py</extracomment>
<translation>検討「{title}」が完了しました。</translation>
</message>
<message>
<source>Depths whose probability is mapped (m)</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>確率を地図にする浸水深（m）</translation>
</message>
<message>
<source>Longitude and latitude of the place</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>場所の経度と緯度</translation>
</message>
<message>
<source>Sites for the report</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>レポートの対象地点</translation>
</message>
<message>
<source>Check the transects in 2D</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>測線を2次元計算で確認</translation>
</message>
<message>
<source>Yes</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>はい</translation>
</message>
<message>
<source>No</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>いいえ</translation>
</message>
<message>
<source>Default</source>
<extracomment>ui/assistant/setting_fields.py</extracomment>
<translation>デフォルト</translation>
</message>
<message>
<source>Floods and maps</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>浸水と地図</translation>
</message>
<message>
<source>Earthquake with random slip, number {number}</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>ランダムすべり分布の地震 {number}</translation>
</message>
<message>
<source>Evacuation</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>避難</translation>
</message>
<message>
<source>Loss</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>損失</translation>
</message>
<message>
<source>Show all settings</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>すべての設定を表示</translation>
</message>
<message>
<source>Find a setting</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>設定を検索</translation>
</message>
<message>
<source>The form has no field for {keys}. They stay as they are in the text.</source>
<extracomment>ui/assistant/setting_form.py</extracomment>
<translation>フォームには {keys} の入力欄がありません。これらはテキストの記述のまま残ります。</translation>
</message>
<message>
<source>Where do tsunamis come from?</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>津波はどこから来ますか？</translation>
</message>
<message>
<source>Compute the offshore hazard</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>沖合のハザードを計算</translation>
</message>
<message>
<source>These are not flood heights: a wave grows several times on its way to the shore. Landslides, volcanoes and most crustal faults are not included.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>これは浸水高ではありません。波は海岸に達するまでに数倍になります。地すべり、火山、地殻内の断層の大半は含みません。</translation>
</message>
<message>
<source>Open the offshore report</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>沖合のレポートを開く</translation>
</message>
<message>
<source>Show the star</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>星印を表示</translation>
</message>
<message>
<source>Show all zones</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>すべての活動域を表示</translation>
</message>
<message>
<source>This study has its own catalog of events, and uses no source zones.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>この検討は独自のイベントのカタログを持ち、地震活動域は使いません。</translation>
</message>
<message>
<source>The toolbox knows the world's subduction zones. It can find how often their earthquakes send waves of each height to deep water off the town. That takes a few minutes, and the study reuses the waves.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>ツールボックスには世界の沈み込み帯が収録されています。その地震による波が町の沖の深海域に届く頻度を、高さごとに求められます。計算には数分かかり、求めた波は検討で再利用します。</translation>
</message>
<message>
<source>The town is not assessed, so the study cannot be run.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>この町は未評価のため、検討を実行できません。</translation>
</message>
<message>
<source>The curve shows how often waves pass the star on the map, where the sea is {depth} m deep. Check that the star lies off your coast.</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>曲線は、地図上の星印（水深{depth} m）を波が通過する頻度を示します。星印が対象海岸の沖にあることを確認してください。</translation>
</message>
<message>
<source>Computing the offshore hazard</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>沖合のハザードを計算しています</translation>
</message>
<message>
<source>Offshore point</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>沖合の地点</translation>
</message>
<message>
<source>These zones send no wave as often as once in {years} years</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>これらの活動域から{years}年に1回以上の頻度で届く波はありません</translation>
</message>
<message>
<source>Once in {years} years: {height} m offshore</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>{years}年に1回：沖合で{height} m</translation>
</message>
<message>
<source>16th and 84th percentiles</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>16・84パーセンタイル</translation>
</message>
<message>
<source>Mean</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>平均</translation>
</message>
<message>
<source>Height above the still sea, in deep water (m)</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>深海域での静水位からの高さ（m）</translation>
</message>
<message>
<source>Times a year</source>
<extracomment>ui/assistant/sources_page.py</extracomment>
<translation>年あたりの回数</translation>
</message>
<message>
<source>Depths of the ocean</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>外洋の水深</translation>
</message>
<message>
<source>Depths of the shelf</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>大陸棚の水深</translation>
</message>
<message>
<source>Elevation of the coast</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>沿岸の標高</translation>
</message>
<message>
<source>Elevation of the land</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>陸上の標高</translation>
</message>
<message>
<source>Elevation</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>標高</translation>
</message>
<message>
<source>Assets that are counted</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>集計対象</translation>
</message>
<message>
<source>screening</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>概略評価</translation>
</message>
<message>
<source>provisional</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>暫定</translation>
</message>
<message>
<source>fit for a study</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>本検討に適合</translation>
</message>
<message>
<source>These data can show whether the town needs a closer study. Do not draw evacuation zones from them. Every map will say so.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>このデータからは、町により詳しい検討が必要かどうかが分かります。避難対象地域の設定には使わないでください。すべての地図にその旨を記載します。</translation>
</message>
<message>
<source>The study can be run. Its report will name these limits:</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>検討を実行できます。レポートには次の制約を記載します：</translation>
</message>
<message>
<source>The final grade also depends on the source zones and on your budget.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>最終的な等級は、地震活動域と、選んだ計算時間にも左右されます。</translation>
</message>
<message>
<source>{number} s</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>{number}秒</translation>
</message>
<message>
<source>{number} min</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>{number}分</translation>
</message>
<message>
<source>{number} hours</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>{number}時間</translation>
</message>
<message>
<source>under 1 MB</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>1 MB未満</translation>
</message>
<message>
<source>The disk has only {size} free.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>ディスクの空きは{size}しかありません。</translation>
</message>
<message>
<source>The earthquakes are not drawn yet, so the run may take several times as long.</source>
<extracomment>ui/assistant/wording.py</extracomment>
<translation>地震がまだ抽出されていないため、計算にはこの数倍の時間がかかることがあります。</translation>
</message>
<message>
<source>Computing the flood</source>
<extracomment>ui/assistant/work_panel.py</extracomment>
<translation>浸水を計算しています</translation>
</message>
<message>
<source>It has run for {time}. You can go on working in QGIS.</source>
<extracomment>ui/assistant/work_panel.py</extracomment>
<translation>開始から{time}経過しました。QGISでの作業は続けられます。</translation>
</message>
<message>
<source>Inland (m)</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>浸水距離（m）</translation>
</message>
<message>
<source>An elevation, in the DEM's datum</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>DEMの基準面から測った標高です</translation>
</message>
<message>
<source>starting…</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>起動中…</translation>
</message>
<message>
<source>updating…</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>更新中…</translation>
</message>
<message>
<source>ok, see notes</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>正常（注記を参照）</translation>
</message>
<message>
<source>not computed</source>
<extracomment>ui/explorer/answer_table.py</extracomment>
<translation>未計算</translation>
</message>
<message>
<source>Fit, sea bed {share} off</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>近似断面（海底の誤差 {share}）</translation>
</message>
<message>
<source>Wave, magnified {times} times</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>波（{times}倍に拡大）</translation>
</message>
<message>
<source>Elevation (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>標高（m）</translation>
</message>
<message>
<source>The database's waves</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>データベースの波</translation>
</message>
<message>
<source>Window</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>時間窓</translation>
</message>
<message>
<source>H and T</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>HとT</translation>
</message>
<message>
<source>Time (s)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>時間（s）</translation>
</message>
<message>
<source>s from {time}</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>{time} からの時間（s）</translation>
</message>
<message>
<source>Level (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>水位（m）</translation>
</message>
<message>
<source>Distance inland (km)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>内陸方向の距離（km）</translation>
</message>
<message>
<source>Distance inland (m)</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>内陸方向の距離（m）</translation>
</message>
<message>
<source>Profile</source>
<extracomment>ui/explorer/charts.py</extracomment>
<translation>地形断面</translation>
</message>
<message>
<source>Run-up explorer</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation>遡上エクスプローラ</translation>
</message>
<message>
<source>3. Run-up</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation>3. 遡上高</translation>
</message>
<message>
<source>Choose a layer of transects first.</source>
<extracomment>ui/explorer/dock.py</extracomment>
<translation>先に測線のレイヤを選んでください。</translation>
</message>
<message>
<source>Line on a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>DEM上のライン</translation>
</message>
<message>
<source>From a layer</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>レイヤから</translation>
</message>
<message>
<source>Five parameters</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>5つのパラメータ</translation>
</message>
<message>
<source>Draw</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>描画</translation>
</message>
<message>
<source>Choose a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>DEMを選択</translation>
</message>
<message>
<source>Elevation of land and sea floor</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>陸上と海底の標高</translation>
</message>
<message>
<source>Add a DEM</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>DEMを追加</translation>
</message>
<message>
<source>For the deep sea, say. Where both have data the finer wins.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>深海部などに使います。両方にデータがある場所では、細かい方を使います。</translation>
</message>
<message>
<source>Choose a layer of transects</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>測線のレイヤを選択</translation>
</message>
<message>
<source>As the file says</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>ファイルの記載に従う</translation>
</message>
<message>
<source>up</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>up（標高）</translation>
</message>
<message>
<source>down</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>down（水深）</translation>
</message>
<message>
<source>Units</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>単位</translation>
</message>
<message>
<source>1. Profile</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>1. 地形断面</translation>
</message>
<message>
<source>Choose a DEM, press Draw, and drag a line on the map from the sea to high ground.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>DEMを選んで「描画」を押し、地図上で海から高台までドラッグしてラインを引いてください。</translation>
</message>
<message>
<source>Choose a layer of transects, press Pick, and click one on the map.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>測線のレイヤを選んで「選択」を押し、地図上で測線をクリックしてください。</translation>
</message>
<message>
<source>Choose a DEM for the line.</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>ラインに使うDEMを選んでください。</translation>
</message>
<message>
<source>Pick</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>選択</translation>
</message>
<message>
<source>Drag a line, or click its corners and end with a right click</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>ドラッグしてラインを引くか、頂点を順にクリックして右クリックで終了します</translation>
</message>
<message>
<source>Click a transect on the map</source>
<extracomment>ui/explorer/ground_inputs.py</extracomment>
<translation>地図上で測線をクリックします</translation>
</message>
<message>
<source>The transect is no longer in {layer}.</source>
<extracomment>ui/explorer/lines.py</extracomment>
<translation>その測線は {layer} にはもうありません。</translation>
</message>
<message>
<source>Flume</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>数値水路</translation>
</message>
<message>
<source>A shallow-water simulation of the real profile and the whole wave.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>実際の地形断面と波形全体を使って、浅水方程式を計算します。</translation>
</message>
<message>
<source>Database</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>データベース</translation>
</message>
<message>
<source>Interpolated for the fit and one crest. Its ± does not cover a poor fit.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>近似断面と1つの押し波について補間した値です。±の幅には、近似が悪いことによる誤差は含まれません。</translation>
</message>
<message>
<source>Hybrid</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>ハイブリッド</translation>
</message>
<message>
<source>The flume, with the last kilometres resolved in the vertical. It takes minutes.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>数値水路のうち、岸側の数キロメートルを鉛直方向にも解きます。数分かかります。</translation>
</message>
<message>
<source>Synolakis</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Synolakis</translation>
</message>
<message>
<source>A formula for a solitary wave on a plane beach without friction. It ignores T.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>摩擦のない一様勾配斜面上の孤立波に対する算定式です。Tは考慮しません。</translation>
</message>
<message>
<source>Madsen-Schäffer</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>Madsen-Schäffer</translation>
</message>
<message>
<source>A formula for a long wave on a plane beach without friction.</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>摩擦のない一様勾配斜面上の長波に対する算定式です。</translation>
</message>
<message>
<source>ok</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>正常</translation>
</message>
<message>
<source>lower bound</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>下限値</translation>
</message>
<message>
<source>overwash</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>越流</translation>
</message>
<message>
<source>other friction</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>粗度が異なる</translation>
</message>
<message>
<source>out of range</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>適用範囲外</translation>
</message>
<message>
<source>poor fit</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>近似不良</translation>
</message>
<message>
<source>uncertain</source>
<extracomment>ui/explorer/methods.py</extracomment>
<translation>不確か</translation>
</message>
<message>
<source>Wave</source>
<extracomment>ui/explorer/panels.py</extracomment>
<translation>波</translation>
</message>
<message>
<source>Watch the flume's wave run up the profile</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>数値水路の波が地形断面を遡上する様子を表示します</translation>
</message>
<message>
<source>Pause</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>一時停止</translation>
</message>
<message>
<source>Play</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>再生</translation>
</message>
<message>
<source>preparing the animation…</source>
<extracomment>ui/explorer/player.py</extracomment>
<translation>アニメーションを準備しています…</translation>
</message>
<message>
<source>Reading the profile…</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation>地形断面を読み込んでいます…</translation>
</message>
<message>
<source>In the database</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation>データベースの範囲内</translation>
</message>
<message>
<source>Outside the database</source>
<extracomment>ui/explorer/profile_view.py</extracomment>
<translation>データベースの範囲外</translation>
</message>
<message>
<source>Land slope</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>陸上勾配</translation>
</message>
<message>
<source>Shelf slope</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>大陸棚の勾配</translation>
</message>
<message>
<source>Deep slope</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>大陸斜面の勾配</translation>
</message>
<message>
<source>Shelf edge d1 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>大陸棚外縁 d1（m）</translation>
</message>
<message>
<source>Toe d2 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>沖側端 d2（m）</translation>
</message>
<message>
<source>H at d2 (m)</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>d2でのH（m）</translation>
</message>
<message>
<source>Each bar is the database's range, on a logarithmic scale.</source>
<extracomment>ui/explorer/ranges.py</extracomment>
<translation>各バーはデータベースの範囲を対数目盛で示します。</translation>
</message>
<message>
<source>Drag the window or its edges, or drag out a new one. The wheel zooms.</source>
<extracomment>ui/explorer/series_plot.py</extracomment>
<translation>時間窓やその端をドラッグするか、ドラッグして新しい時間窓を作ってください。ホイールで拡大・縮小できます。</translation>
</message>
<message>
<source>Reading the series…</source>
<extracomment>ui/explorer/series_plot.py</extracomment>
<translation>時系列を読み込んでいます…</translation>
</message>
<message>
<source>The crest's height above still water</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>静水面から波峰までの高さ</translation>
</message>
<message>
<source>How long the crest lasts: half a wave period</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>押し波が続く時間（波の周期の半分）</translation>
</message>
<message>
<source>Green's law brings the wave to the toe.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>グリーンの法則で沖側端の波に換算します。</translation>
</message>
<message>
<source>At the toe</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>沖側端</translation>
</message>
<message>
<source>In the DEM's vertical datum</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>DEMの高さの基準面から測ります</translation>
</message>
<message>
<source>The database is for 0.025 only.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>データベースは0.025の場合にだけ使えます。</translation>
</message>
<message>
<source>Depth of the wave</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>波を与える水深</translation>
</message>
<message>
<source>Still water level</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>静水位</translation>
</message>
<message>
<source>Series…</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>時系列…</translation>
</message>
<message>
<source>Load a table of time and level, or a gauge's record</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>時間と水位のテーブル、または観測点の記録を読み込みます</translation>
</message>
<message>
<source>Close the series, and keep its H and T</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>時系列を閉じ、そのHとTを残します</translation>
</message>
<message>
<source>Drag to set H and T.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>ドラッグしてHとTを設定してください。</translation>
</message>
<message>
<source>Water</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>水理条件</translation>
</message>
<message>
<source>2. Wave</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>2. 波</translation>
</message>
<message>
<source>The series cannot be read.</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>時系列を読み込めません。</translation>
</message>
<message>
<source>Given at the toe</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>沖側端で入力</translation>
</message>
<message>
<source>Given at a depth of {depth} m</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>水深 {depth} mで入力</translation>
</message>
<message>
<source>Given at the toe, {depth} m deep</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>沖側端（水深 {depth} m）で入力</translation>
</message>
<message>
<source>still water {level} m; n {manning}</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>静水位 {level} m、n {manning}</translation>
</message>
<message>
<source>Load a wave series</source>
<extracomment>ui/explorer/wave_panel.py</extracomment>
<translation>波の時系列を読み込む</translation>
</message>
<message>
<source>Setting up the engine downloads about 250 MB from pypi.org, and keeps 1 GB in your QGIS profile.</source>
<extracomment>ui/first_run.py</extracomment>
<translation>エンジンのセットアップでは、pypi.orgから約250 MBをダウンロードし、QGISのプロファイルに1 GBを保存します。</translation>
</message>
<message>
<source>No Python on this computer is suitable for the engine. Download Python 3.12 into your QGIS profile? It is about 50 MB, from pypi.org and from astral.sh or github.com.</source>
<extracomment>ui/first_run.py</extracomment>
<translation>このコンピュータには、エンジンに適したPythonがありません。QGISのプロファイルにPython 3.12をダウンロードしますか？サイズは約50 MBで、pypi.orgと、astral.shまたはgithub.comから取得します。</translation>
</message>
<message>
<source>Download Python</source>
<extracomment>ui/first_run.py</extracomment>
<translation>Pythonをダウンロード</translation>
</message>
<message>
<source>Run the demo</source>
<extracomment>ui/first_run.py</extracomment>
<translation>デモを実行</translation>
</message>
<message>
<source>The demo is in {folder}. Its coast is invented.</source>
<extracomment>ui/first_run.py</extracomment>
<translation>デモは {folder} にあります。その海岸は架空のものです。</translation>
</message>
<message>
<source>Open the evacuation sheet</source>
<extracomment>ui/first_run.py</extracomment>
<translation>避難地図を開く</translation>
</message>
<message>
<source>{layer} is not a raster file of its own; export it as GeoTIFF.</source>
<extracomment>ui/layer_choice.py</extracomment>
<translation>{layer} は単独のラスタファイルではありません。GeoTIFFとしてエクスポートしてください。</translation>
</message>
<message>
<source>{layer} has no CRS; assign one to the layer.</source>
<extracomment>ui/layer_choice.py</extracomment>
<translation>{layer} にはCRSがありません。レイヤにCRSを設定してください。</translation>
</message>
<message>
<source>Manual</source>
<extracomment>ui/manual.py</extracomment>
<translation>マニュアル</translation>
</message>
<message>
<source>Tutorial</source>
<extracomment>ui/manual.py</extracomment>
<translation>チュートリアル</translation>
</message>
<message>
<source>Contents</source>
<extracomment>ui/manual.py</extracomment>
<translation>目次</translation>
</message>
<message>
<source>Set up engine…</source>
<extracomment>ui/menu.py</extracomment>
<translation>エンジンのセットアップ…</translation>
</message>
<message>
<source>Hazard probe</source>
<extracomment>ui/menu.py</extracomment>
<translation>ハザードの照会</translation>
</message>
<message>
<source>New catalog…</source>
<extracomment>ui/menu.py</extracomment>
<translation>新規カタログ…</translation>
</message>
<message>
<source>Check catalog…</source>
<extracomment>ui/menu.py</extracomment>
<translation>カタログの確認…</translation>
</message>
<message>
<source>Whole study…</source>
<extracomment>ui/menu.py</extracomment>
<translation>検討の一括実行…</translation>
</message>
<message>
<source>Print map…</source>
<extracomment>ui/menu.py</extracomment>
<translation>地図の印刷…</translation>
</message>
<message>
<source>Details</source>
<extracomment>ui/messages.py</extracomment>
<translation>詳細</translation>
</message>
<message>
<source>No warnings</source>
<extracomment>ui/notices.py</extracomment>
<translation>警告なし</translation>
</message>
<message>
<source>Try again</source>
<extracomment>ui/notices.py</extracomment>
<translation>再試行</translation>
</message>
<message>
<source>That place cannot be brought into the layer's CRS.</source>
<extracomment>ui/overlay.py</extracomment>
<translation>その地点はレイヤのCRSに変換できません。</translation>
</message>
<message>
<source>Not modelled here. That does not mean that it is safe.</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>この地点は計算対象外です。安全という意味ではありません。</translation>
</message>
<message>
<source>No scenario exceeds {level} here.</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>この地点で {level} を超えるシナリオはありません。</translation>
</message>
<message>
<source>Over {level}: probability {probability} a year</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>{level} 超：年超過確率 {probability}</translation>
</message>
<message>
<source>under {level}, where the curves start</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>曲線の下限 {level} 未満</translation>
</message>
<message>
<source>not reached</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>到達なし</translation>
</message>
<message>
<source>at least {level}, where the curves end</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>曲線の上限 {level} 以上</translation>
</message>
<message>
<source>All sources</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>すべての波源</translation>
</message>
<message>
<source>Branch {name}</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>分岐 {name}</translation>
</message>
<message>
<source>{name} alone</source>
<extracomment>ui/probe/curve.py</extracomment>
<translation>{name} のみ</translation>
</message>
<message>
<source>Choose a layer of hazard curves, as the Hazard curves tool makes.</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>ツール「ハザード曲線」で作成したハザード曲線のレイヤを選んでください。</translation>
</message>
<message>
<source>Hazard curve at {place}</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>{place} のハザード曲線</translation>
</message>
<message>
<source>Cross-section from {start} to {end}</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>{start} から {end} までの断面</translation>
</message>
<message>
<source>Click a place on the map for its hazard curve, or drag a line for its cross-section.</source>
<extracomment>ui/probe/dock.py</extracomment>
<translation>地図上の地点をクリックするとハザード曲線を、ドラッグしてラインを引くと断面を表示します。</translation>
</message>
<message>
<source>Figure</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>図</translation>
</message>
<message>
<source>Values</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>値</translation>
</message>
<message>
<source>Cannot write {path}: {reason}</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>{path} に書き込めません：{reason}</translation>
</message>
<message>
<source>Copy</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>コピー</translation>
</message>
<message>
<source>Save as…</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>名前を付けて保存…</translation>
</message>
<message>
<source>Save the figure</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>図を保存</translation>
</message>
<message>
<source>Save the values</source>
<extracomment>ui/probe/export_bar.py</extracomment>
<translation>値を保存</translation>
</message>
<message>
<source>Choose hazard curves</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>ハザード曲線を選択</translation>
</message>
<message>
<source>Place</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>地点</translation>
</message>
<message>
<source>Click a place, or drag a straight line</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>地点をクリックするか、ドラッグして直線を引きます</translation>
</message>
<message>
<source>Line</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>ライン</translation>
</message>
<message>
<source>Return periods, with commas between them</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>再現期間をカンマで区切って入力します</translation>
</message>
<message>
<source>Years</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>再現期間（年）</translation>
</message>
<message>
<source>Give one to {most} return periods in whole years, such as: 100, 500, 2500</source>
<extracomment>ui/probe/inputs.py</extracomment>
<translation>再現期間を整数の年数で1個から{most}個まで指定してください。例：100, 500, 2500</translation>
</message>
<message>
<source>Distance (m)</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>距離（m）</translation>
</message>
<message>
<source>Distance (km)</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>距離（km）</translation>
</message>
<message>
<source>{length} m long</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>長さ {length} m</translation>
</message>
<message>
<source>Ground</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>地盤</translation>
</message>
<message>
<source>Over {level}</source>
<extracomment>ui/probe/section.py</extracomment>
<translation>{level} 超</translation>
</message>
<message>
<source>Surface elevation</source>
<extracomment>ui/probe/view.py</extracomment>
<translation>水位</translation>
</message>
<message>
<source>{years} years</source>
<extracomment>ui/probe/view.py</extracomment>
<translation>{years}年</translation>
</message>
<message>
<source>Annual probability</source>
<extracomment>ui/probe/view.py</extracomment>
<translation>年超過確率</translation>
</message>
<message>
<source>Under 5 min</source>
<extracomment>legend of arrival</extracomment>
<translation>5分未満</translation>
</message>
<message>
<source>5 to 10 min</source>
<extracomment>legend of arrival</extracomment>
<translation>5～10分</translation>
</message>
<message>
<source>10 to 20 min</source>
<extracomment>legend of arrival</extracomment>
<translation>10～20分</translation>
</message>
<message>
<source>20 to 30 min</source>
<extracomment>legend of arrival</extracomment>
<translation>20～30分</translation>
</message>
<message>
<source>30 to 60 min</source>
<extracomment>legend of arrival</extracomment>
<translation>30～60分</translation>
</message>
<message>
<source>1 to 2 h</source>
<extracomment>legend of arrival</extracomment>
<translation>1～2時間</translation>
</message>
<message>
<source>2 to 4 h</source>
<extracomment>legend of arrival</extracomment>
<translation>2～4時間</translation>
</message>
<message>
<source>4 to 8 h</source>
<extracomment>legend of arrival</extracomment>
<translation>4～8時間</translation>
</message>
<message>
<source>Over 8 h</source>
<extracomment>legend of arrival</extracomment>
<translation>8時間超</translation>
</message>
<message>
<source>Transect over twice as high as 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>測線が2次元計算の2倍超</translation>
</message>
<message>
<source>Transect higher than 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>測線が2次元計算より高い</translation>
</message>
<message>
<source>Within a factor of 1.25</source>
<extracomment>legend of check_2d</extracomment>
<translation>違いが1.25倍以内</translation>
</message>
<message>
<source>Transect lower than 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>測線が2次元計算より低い</translation>
</message>
<message>
<source>Transect under half as high as 2D</source>
<extracomment>legend of check_2d</extracomment>
<translation>測線が2次元計算の半分未満</translation>
</message>
<message>
<source>Not compared</source>
<extracomment>legend of check_2d</extracomment>
<translation>比較対象外</translation>
</message>
<message>
<source>Tree cover</source>
<extracomment>legend of cover</extracomment>
<translation>樹林地</translation>
</message>
<message>
<source>Shrubland</source>
<extracomment>legend of cover</extracomment>
<translation>低木地</translation>
</message>
<message>
<source>Grassland</source>
<extracomment>legend of cover</extracomment>
<translation>草地</translation>
</message>
<message>
<source>Cropland</source>
<extracomment>legend of cover</extracomment>
<translation>農地</translation>
</message>
<message>
<source>Built-up</source>
<extracomment>legend of cover</extracomment>
<translation>市街地</translation>
</message>
<message>
<source>Bare or sparse vegetation</source>
<extracomment>legend of cover</extracomment>
<translation>裸地・まばらな植生</translation>
</message>
<message>
<source>Snow and ice</source>
<extracomment>legend of cover</extracomment>
<translation>雪氷</translation>
</message>
<message>
<source>Permanent water bodies</source>
<extracomment>legend of cover</extracomment>
<translation>恒常的な水域</translation>
</message>
<message>
<source>Herbaceous wetland</source>
<extracomment>legend of cover</extracomment>
<translation>草本湿地</translation>
</message>
<message>
<source>Mangroves</source>
<extracomment>legend of cover</extracomment>
<translation>マングローブ</translation>
</message>
<message>
<source>Moss and lichen</source>
<extracomment>legend of cover</extracomment>
<translation>コケ・地衣類</translation>
</message>
<message>
<source>Edge of the flood</source>
<extracomment>legend of current_contours</extracomment>
<translation>浸水域の縁</translation>
</message>
<message>
<source>Contour</source>
<extracomment>legend of current_contours</extracomment>
<translation>等値線</translation>
</message>
<message>
<source>Toward the north (0° to 22.5°)</source>
<extracomment>legend of current_direction</extracomment>
<translation>北向き（0°～22.5°）</translation>
</message>
<message>
<source>Toward the north-east</source>
<extracomment>legend of current_direction</extracomment>
<translation>北東向き</translation>
</message>
<message>
<source>Toward the east</source>
<extracomment>legend of current_direction</extracomment>
<translation>東向き</translation>
</message>
<message>
<source>Toward the south-east</source>
<extracomment>legend of current_direction</extracomment>
<translation>南東向き</translation>
</message>
<message>
<source>Toward the south</source>
<extracomment>legend of current_direction</extracomment>
<translation>南向き</translation>
</message>
<message>
<source>Toward the south-west</source>
<extracomment>legend of current_direction</extracomment>
<translation>南西向き</translation>
</message>
<message>
<source>Toward the west</source>
<extracomment>legend of current_direction</extracomment>
<translation>西向き</translation>
</message>
<message>
<source>Toward the north-west</source>
<extracomment>legend of current_direction</extracomment>
<translation>北西向き</translation>
</message>
<message>
<source>Toward the north (337.5° to 360°)</source>
<extracomment>legend of current_direction</extracomment>
<translation>北向き（337.5°～360°）</translation>
</message>
<message>
<source>Never so fast</source>
<extracomment>legend of current_duration</extracomment>
<translation>この流速に達しない</translation>
</message>
<message>
<source>Under 2 min</source>
<extracomment>legend of current_duration</extracomment>
<translation>2分未満</translation>
</message>
<message>
<source>2 to 5 min</source>
<extracomment>legend of current_duration</extracomment>
<translation>2～5分</translation>
</message>
<message>
<source>Over 2 h</source>
<extracomment>legend of current_duration</extracomment>
<translation>2時間超</translation>
</message>
<message>
<source>Void</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>欠測</translation>
</message>
<message>
<source>Block or line of zeros</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>値が0のブロックまたは線</translation>
</message>
<message>
<source>Spike</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>突起</translation>
</message>
<message>
<source>Pit</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>くぼみ</translation>
</message>
<message>
<source>Cliff in the sea floor</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>海底の崖</translation>
</message>
<message>
<source>Perfectly flat</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>完全に平坦</translation>
</message>
<message>
<source>Terraces of whole metres</source>
<extracomment>legend of dem_artefacts</extracomment>
<translation>1 m刻みの段差</translation>
</message>
<message>
<source>DEM</source>
<extracomment>legend of dem_coverage</extracomment>
<translation>DEM</translation>
</message>
<message>
<source>Finer DEM is over 5 m higher</source>
<extracomment>legend of dem_seams</extracomment>
<translation>細かいDEMが5 m超高い</translation>
</message>
<message>
<source>Finer DEM is 1 to 5 m higher</source>
<extracomment>legend of dem_seams</extracomment>
<translation>細かいDEMが1～5 m高い</translation>
</message>
<message>
<source>Small step, or high ground</source>
<extracomment>legend of dem_seams</extracomment>
<translation>小さな段差、または高台</translation>
</message>
<message>
<source>Finer DEM is 1 to 5 m lower</source>
<extracomment>legend of dem_seams</extracomment>
<translation>細かいDEMが1～5 m低い</translation>
</message>
<message>
<source>Finer DEM is over 5 m lower</source>
<extracomment>legend of dem_seams</extracomment>
<translation>細かいDEMが5 m超低い</translation>
</message>
<message>
<source>0 to 0.5 m</source>
<extracomment>legend of depth</extracomment>
<translation>0～0.5 m</translation>
</message>
<message>
<source>0.5 to 1 m</source>
<extracomment>legend of depth</extracomment>
<translation>0.5～1 m</translation>
</message>
<message>
<source>1 to 2 m</source>
<extracomment>legend of depth</extracomment>
<translation>1～2 m</translation>
</message>
<message>
<source>2 to 3 m</source>
<extracomment>legend of depth</extracomment>
<translation>2～3 m</translation>
</message>
<message>
<source>3 to 5 m</source>
<extracomment>legend of depth</extracomment>
<translation>3～5 m</translation>
</message>
<message>
<source>5 to 10 m</source>
<extracomment>legend of depth</extracomment>
<translation>5～10 m</translation>
</message>
<message>
<source>Over 10 m</source>
<extracomment>legend of depth</extracomment>
<translation>10 m超</translation>
</message>
<message>
<source>None</source>
<extracomment>legend of depth_error</extracomment>
<translation>なし</translation>
</message>
<message>
<source>Up to 0.1 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>0.1 m以下</translation>
</message>
<message>
<source>0.1 to 0.25 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>0.1～0.25 m</translation>
</message>
<message>
<source>0.25 to 0.5 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>0.25～0.5 m</translation>
</message>
<message>
<source>Over 2 m</source>
<extracomment>legend of depth_error</extracomment>
<translation>2 m超</translation>
</message>
<message>
<source>Difference</source>
<extracomment>legend of difference</extracomment>
<translation>差</translation>
</message>
<message>
<source>Lower by over 3</source>
<extracomment>legend of difference</extracomment>
<translation>減少 3超</translation>
</message>
<message>
<source>Lower by 1 to 3</source>
<extracomment>legend of difference</extracomment>
<translation>減少 1～3</translation>
</message>
<message>
<source>Lower by 0.25 to 1</source>
<extracomment>legend of difference</extracomment>
<translation>減少 0.25～1</translation>
</message>
<message>
<source>Lower by under 0.25</source>
<extracomment>legend of difference</extracomment>
<translation>減少 0.25未満</translation>
</message>
<message>
<source>The same</source>
<extracomment>legend of difference</extracomment>
<translation>差なし</translation>
</message>
<message>
<source>Higher by under 0.25</source>
<extracomment>legend of difference</extracomment>
<translation>増加 0.25未満</translation>
</message>
<message>
<source>Higher by 0.25 to 1</source>
<extracomment>legend of difference</extracomment>
<translation>増加 0.25～1</translation>
</message>
<message>
<source>Higher by 1 to 3</source>
<extracomment>legend of difference</extracomment>
<translation>増加 1～3</translation>
</message>
<message>
<source>Higher by over 3</source>
<extracomment>legend of difference</extracomment>
<translation>増加 3超</translation>
</message>
<message>
<source>Down over 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation>沈降 5 m超</translation>
</message>
<message>
<source>Down 2 to 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation>沈降 2～5 m</translation>
</message>
<message>
<source>Down 1 to 2 m</source>
<extracomment>legend of displacement</extracomment>
<translation>沈降 1～2 m</translation>
</message>
<message>
<source>Down 0.3 to 1 m</source>
<extracomment>legend of displacement</extracomment>
<translation>沈降 0.3～1 m</translation>
</message>
<message>
<source>Down 0.05 to 0.3 m</source>
<extracomment>legend of displacement</extracomment>
<translation>沈降 0.05～0.3 m</translation>
</message>
<message>
<source>Within 0.05 m</source>
<extracomment>legend of displacement</extracomment>
<translation>0.05 m以内</translation>
</message>
<message>
<source>Up 0.05 to 0.3 m</source>
<extracomment>legend of displacement</extracomment>
<translation>隆起 0.05～0.3 m</translation>
</message>
<message>
<source>Up 0.3 to 1 m</source>
<extracomment>legend of displacement</extracomment>
<translation>隆起 0.3～1 m</translation>
</message>
<message>
<source>Up 1 to 2 m</source>
<extracomment>legend of displacement</extracomment>
<translation>隆起 1～2 m</translation>
</message>
<message>
<source>Up 2 to 5 m</source>
<extracomment>legend of displacement</extracomment>
<translation>隆起 2～5 m</translation>
</message>
<message>
<source>Up 5 to 10 m</source>
<extracomment>legend of displacement</extracomment>
<translation>隆起 5～10 m</translation>
</message>
<message>
<source>Up over 10 m</source>
<extracomment>legend of displacement</extracomment>
<translation>隆起 10 m超</translation>
</message>
<message>
<source>Largest share of the hazard</source>
<extracomment>legend of dominant</extracomment>
<translation>ハザードへの寄与が最大</translation>
</message>
<message>
<source>Never exceeded</source>
<extracomment>legend of dominant</extracomment>
<translation>超過なし</translation>
</message>
<message>
<source>No fall</source>
<extracomment>legend of drawdown</extracomment>
<translation>低下なし</translation>
</message>
<message>
<source>Under 0.25 m</source>
<extracomment>legend of drawdown</extracomment>
<translation>0.25 m未満</translation>
</message>
<message>
<source>5 to 8 m</source>
<extracomment>legend of drawdown</extracomment>
<translation>5～8 m</translation>
</message>
<message>
<source>Over 8 m</source>
<extracomment>legend of drawdown</extracomment>
<translation>8 m超</translation>
</message>
<message>
<source>Just under 0 m</source>
<extracomment>legend of elevation</extracomment>
<translation>0 mよりわずかに下</translation>
</message>
<message>
<source>Depth under 1 m</source>
<extracomment>legend of energy_line</extracomment>
<translation>浸水深1 m未満</translation>
</message>
<message>
<source>In doubt (see status)</source>
<extracomment>legend of energy_line</extracomment>
<translation>要確認（status を参照）</translation>
</message>
<message>
<source>Ground above the energy line</source>
<extracomment>legend of energy_line</extracomment>
<translation>地盤がエネルギー線より高い</translation>
</message>
<message>
<source>Dry or not computed (see status)</source>
<extracomment>legend of energy_line</extracomment>
<translation>浸水なし、または未計算（status を参照）</translation>
</message>
<message>
<source>Below the datum</source>
<extracomment>legend of eta</extracomment>
<translation>基準面より下</translation>
</message>
<message>
<source>0 to 1 m</source>
<extracomment>legend of eta</extracomment>
<translation>0～1 m</translation>
</message>
<message>
<source>5 to 7 m</source>
<extracomment>legend of eta</extracomment>
<translation>5～7 m</translation>
</message>
<message>
<source>7 to 10 m</source>
<extracomment>legend of eta</extracomment>
<translation>7～10 m</translation>
</message>
<message>
<source>10 to 15 m</source>
<extracomment>legend of eta</extracomment>
<translation>10～15 m</translation>
</message>
<message>
<source>Over 15 m</source>
<extracomment>legend of eta</extracomment>
<translation>15 m超</translation>
</message>
<message>
<source>Stays on dry land</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>浸水しない陸地にとどまる</translation>
</message>
<message>
<source>Escapes</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>逃げ切れる</translation>
</message>
<message>
<source>Caught by the water</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>逃げ遅れて津波に追いつかれる</translation>
</message>
<message>
<source>No route to safety</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>安全な場所への経路なし</translation>
</message>
<message>
<source>Unknown</source>
<extracomment>legend of evacuation_people</extracomment>
<translation>不明</translation>
</message>
<message>
<source>Dry road</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>浸水しない道路</translation>
</message>
<message>
<source>Slow walk (under 0.6 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>ゆっくり歩く（0.6 m/s未満）</translation>
</message>
<message>
<source>Walk (0.6 to 1.2 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>歩く（0.6～1.2 m/s）</translation>
</message>
<message>
<source>Fast walk (1.2 to 1.8 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>早歩き（1.2～1.8 m/s）</translation>
</message>
<message>
<source>Jog (1.8 to 2.4 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>小走り（1.8～2.4 m/s）</translation>
</message>
<message>
<source>Run (2.4 to 3 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>走る（2.4～3 m/s）</translation>
</message>
<message>
<source>Sprint (3 to 4.5 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>全力で走る（3～4.5 m/s）</translation>
</message>
<message>
<source>Unlikely to survive (over 4.5 m/s)</source>
<extracomment>legend of evacuation_roads</extracomment>
<translation>助かる見込みが低い（4.5 m/s超）</translation>
</message>
<message>
<source>Main evacuation route</source>
<extracomment>legend of evacuation_routes</extracomment>
<translation>主な避難経路</translation>
</message>
<message>
<source>Main route: walking is too slow from here</source>
<extracomment>legend of evacuation_routes</extracomment>
<translation>主な避難経路：ここから歩くと間に合わない</translation>
</message>
<message>
<source>Probability in the exposure time</source>
<extracomment>legend of exposure</extracomment>
<translation>評価期間内の確率</translation>
</message>
<message>
<source>In no scenario</source>
<extracomment>legend of exposure</extracomment>
<translation>該当するシナリオなし</translation>
</message>
<message>
<source>Under 2 %</source>
<extracomment>legend of exposure</extracomment>
<translation>2 %未満</translation>
</message>
<message>
<source>2 to 5 %</source>
<extracomment>legend of exposure</extracomment>
<translation>2～5 %</translation>
</message>
<message>
<source>5 to 10 %</source>
<extracomment>legend of exposure</extracomment>
<translation>5～10 %</translation>
</message>
<message>
<source>10 to 20 %</source>
<extracomment>legend of exposure</extracomment>
<translation>10～20 %</translation>
</message>
<message>
<source>20 to 40 %</source>
<extracomment>legend of exposure</extracomment>
<translation>20～40 %</translation>
</message>
<message>
<source>40 to 70 %</source>
<extracomment>legend of exposure</extracomment>
<translation>40～70 %</translation>
</message>
<message>
<source>Over 70 %</source>
<extracomment>legend of exposure</extracomment>
<translation>70 %超</translation>
</message>
<message>
<source>The database applies</source>
<extracomment>legend of fits</extracomment>
<translation>データベースを適用可能</translation>
</message>
<message>
<source>It does not (see fit_status)</source>
<extracomment>legend of fits</extracomment>
<translation>適用不可（fit_status を参照）</translation>
</message>
<message>
<source>Under 10 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>10分未満</translation>
</message>
<message>
<source>10 to 15 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>10～15分</translation>
</message>
<message>
<source>15 to 20 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>15～20分</translation>
</message>
<message>
<source>30 to 45 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>30～45分</translation>
</message>
<message>
<source>45 to 60 min</source>
<extracomment>legend of flood_time</extracomment>
<translation>45～60分</translation>
</message>
<message>
<source>Over 4 h</source>
<extracomment>legend of flood_time</extracomment>
<translation>4時間超</translation>
</message>
<message>
<source>Not flooded</source>
<extracomment>legend of flood_time</extracomment>
<translation>浸水なし</translation>
</message>
<message>
<source>Reached by some scenario</source>
<extracomment>legend of flood_zones</extracomment>
<translation>いずれかのシナリオで浸水</translation>
</message>
<message>
<source>Tidal zone</source>
<extracomment>legend of flood_zones</extracomment>
<translation>潮間帯</translation>
</message>
<message>
<source>Lower by over 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>減少 300超</translation>
</message>
<message>
<source>Lower by 30 to 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>減少 30～300</translation>
</message>
<message>
<source>Lower by 3 to 30</source>
<extracomment>legend of flux_difference</extracomment>
<translation>減少 3～30</translation>
</message>
<message>
<source>Lower by under 3</source>
<extracomment>legend of flux_difference</extracomment>
<translation>減少 3未満</translation>
</message>
<message>
<source>Higher by under 3</source>
<extracomment>legend of flux_difference</extracomment>
<translation>増加 3未満</translation>
</message>
<message>
<source>Higher by 3 to 30</source>
<extracomment>legend of flux_difference</extracomment>
<translation>増加 3～30</translation>
</message>
<message>
<source>Higher by 30 to 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>増加 30～300</translation>
</message>
<message>
<source>Higher by over 300</source>
<extracomment>legend of flux_difference</extracomment>
<translation>増加 300超</translation>
</message>
<message>
<source>Dry or still</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>浸水なし、または流れなし</translation>
</message>
<message>
<source>Under 1 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>1 m3/s2未満</translation>
</message>
<message>
<source>1 to 3 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>1～3 m3/s2</translation>
</message>
<message>
<source>3 to 10 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>3～10 m3/s2</translation>
</message>
<message>
<source>10 to 30 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>10～30 m3/s2</translation>
</message>
<message>
<source>30 to 100 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>30～100 m3/s2</translation>
</message>
<message>
<source>100 to 300 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>100～300 m3/s2</translation>
</message>
<message>
<source>300 to 1000 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>300～1000 m3/s2</translation>
</message>
<message>
<source>Over 1000 m3/s2</source>
<extracomment>legend of momentum_flux</extracomment>
<translation>1000 m3/s2超</translation>
</message>
<message>
<source>Edge of a return period</source>
<extracomment>legend of p_contours</extracomment>
<translation>再現期間ごとの境界</translation>
</message>
<message>
<source>People in a cell</source>
<extracomment>legend of people</extracomment>
<translation>セルごとの人数</translation>
</message>
<message>
<source>Over 2,500 years (p under 0.0004)</source>
<extracomment>legend of probability</extracomment>
<translation>2,500年超（pは0.0004未満）</translation>
</message>
<message>
<source>1,000 to 2,500 years (0.001 to 0.0004)</source>
<extracomment>legend of probability</extracomment>
<translation>1,000～2,500年（0.001～0.0004）</translation>
</message>
<message>
<source>500 to 1,000 years (0.002 to 0.001)</source>
<extracomment>legend of probability</extracomment>
<translation>500～1,000年（0.002～0.001）</translation>
</message>
<message>
<source>250 to 500 years (0.004 to 0.002)</source>
<extracomment>legend of probability</extracomment>
<translation>250～500年（0.004～0.002）</translation>
</message>
<message>
<source>100 to 250 years (0.01 to 0.004)</source>
<extracomment>legend of probability</extracomment>
<translation>100～250年（0.01～0.004）</translation>
</message>
<message>
<source>50 to 100 years (0.02 to 0.01)</source>
<extracomment>legend of probability</extracomment>
<translation>50～100年（0.02～0.01）</translation>
</message>
<message>
<source>50 years or less (p over 0.02)</source>
<extracomment>legend of probability</extracomment>
<translation>50年以下（pは0.02超）</translation>
</message>
<message>
<source>Difference in probability</source>
<extracomment>legend of probability_difference</extracomment>
<translation>確率の差</translation>
</message>
<message>
<source>Lower by over 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>減少 0.02超</translation>
</message>
<message>
<source>Lower by 0.002 to 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>減少 0.002～0.02</translation>
</message>
<message>
<source>Lower by 0.0005 to 0.002</source>
<extracomment>legend of probability_difference</extracomment>
<translation>減少 0.0005～0.002</translation>
</message>
<message>
<source>Lower by under 0.0005</source>
<extracomment>legend of probability_difference</extracomment>
<translation>減少 0.0005未満</translation>
</message>
<message>
<source>Higher by under 0.0005</source>
<extracomment>legend of probability_difference</extracomment>
<translation>増加 0.0005未満</translation>
</message>
<message>
<source>Higher by 0.0005 to 0.002</source>
<extracomment>legend of probability_difference</extracomment>
<translation>増加 0.0005～0.002</translation>
</message>
<message>
<source>Higher by 0.002 to 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>増加 0.002～0.02</translation>
</message>
<message>
<source>Higher by over 0.02</source>
<extracomment>legend of probability_difference</extracomment>
<translation>増加 0.02超</translation>
</message>
<message>
<source>Proposed refuge (+ people saved)</source>
<extracomment>legend of refuge_sites</extracomment>
<translation>津波避難施設の案（+ 助かる人数）</translation>
</message>
<message>
<source>No land cover</source>
<extracomment>legend of roughness</extracomment>
<translation>土地被覆なし</translation>
</message>
<message>
<source>Under 0.025: smoother than usual</source>
<extracomment>legend of roughness</extracomment>
<translation>0.025未満：通常より滑らか</translation>
</message>
<message>
<source>0.025: the usual uniform value</source>
<extracomment>legend of roughness</extracomment>
<translation>0.025：通常の一様な値</translation>
</message>
<message>
<source>0.025 to 0.035: rougher</source>
<extracomment>legend of roughness</extracomment>
<translation>0.025～0.035：通常より粗い</translation>
</message>
<message>
<source>0.035 to 0.05</source>
<extracomment>legend of roughness</extracomment>
<translation>0.035～0.05</translation>
</message>
<message>
<source>0.05 to 0.07</source>
<extracomment>legend of roughness</extracomment>
<translation>0.05～0.07</translation>
</message>
<message>
<source>0.07 to 0.09</source>
<extracomment>legend of roughness</extracomment>
<translation>0.07～0.09</translation>
</message>
<message>
<source>Over 0.09</source>
<extracomment>legend of roughness</extracomment>
<translation>0.09超</translation>
</message>
<message>
<source>Run-up under 2 m</source>
<extracomment>legend of runup</extracomment>
<translation>遡上高 2 m未満</translation>
</message>
<message>
<source>2 to 4 m</source>
<extracomment>legend of runup</extracomment>
<translation>2～4 m</translation>
</message>
<message>
<source>4 to 6 m</source>
<extracomment>legend of runup</extracomment>
<translation>4～6 m</translation>
</message>
<message>
<source>6 to 10 m</source>
<extracomment>legend of runup</extracomment>
<translation>6～10 m</translation>
</message>
<message>
<source>Not computed (see status)</source>
<extracomment>legend of runup</extracomment>
<translation>未計算（status を参照）</translation>
</message>
<message>
<source>Bay or shelter: use 2D</source>
<extracomment>legend of runup</extracomment>
<translation>湾内または遮蔽域：2次元計算を使用</translation>
</message>
<message>
<source>Water without a tsunami</source>
<extracomment>legend of sea</extracomment>
<translation>津波がないときの水域</translation>
</message>
<message>
<source>Share of the hazard</source>
<extracomment>legend of share</extracomment>
<translation>ハザードへの寄与率</translation>
</message>
<message>
<source>No share</source>
<extracomment>legend of share</extracomment>
<translation>寄与なし</translation>
</message>
<message>
<source>Under 10 %</source>
<extracomment>legend of share</extracomment>
<translation>10 %未満</translation>
</message>
<message>
<source>10 to 25 %</source>
<extracomment>legend of share</extracomment>
<translation>10～25 %</translation>
</message>
<message>
<source>25 to 50 %</source>
<extracomment>legend of share</extracomment>
<translation>25～50 %</translation>
</message>
<message>
<source>50 to 75 %</source>
<extracomment>legend of share</extracomment>
<translation>50～75 %</translation>
</message>
<message>
<source>75 to 90 %</source>
<extracomment>legend of share</extracomment>
<translation>75～90 %</translation>
</message>
<message>
<source>Over 90 %</source>
<extracomment>legend of share</extracomment>
<translation>90 %超</translation>
</message>
<message>
<source>Assembly area</source>
<extracomment>legend of shelters</extracomment>
<translation>避難場所（集合場所）</translation>
</message>
<message>
<source>Refuge in the flood zone: go up</source>
<extracomment>legend of shelters</extracomment>
<translation>浸水域内の津波避難施設：上へ避難</translation>
</message>
<message>
<source>Shelter that floods: not safe</source>
<extracomment>legend of shelters</extracomment>
<translation>浸水する避難場所：安全ではない</translation>
</message>
<message>
<source>Shelter beyond the modelled area</source>
<extracomment>legend of shelters</extracomment>
<translation>計算範囲外の避難場所</translation>
</message>
<message>
<source>Shelter with no road to it</source>
<extracomment>legend of shelters</extracomment>
<translation>道路が通じていない避難場所</translation>
</message>
<message>
<source>Return period under 100 years</source>
<extracomment>legend of sources</extracomment>
<translation>再現期間100年未満</translation>
</message>
<message>
<source>100 to 1000 years</source>
<extracomment>legend of sources</extracomment>
<translation>100～1000年</translation>
</message>
<message>
<source>1000 years or more</source>
<extracomment>legend of sources</extracomment>
<translation>1000年以上</translation>
</message>
<message>
<source>Cut off: no route</source>
<extracomment>legend of spare_time</extracomment>
<translation>孤立：経路なし</translation>
</message>
<message>
<source>Caught: over 10 min late</source>
<extracomment>legend of spare_time</extracomment>
<translation>逃げ遅れ：10分超の遅れ</translation>
</message>
<message>
<source>Caught: 5 to 10 min late</source>
<extracomment>legend of spare_time</extracomment>
<translation>逃げ遅れ：5～10分の遅れ</translation>
</message>
<message>
<source>Caught: under 5 min late</source>
<extracomment>legend of spare_time</extracomment>
<translation>逃げ遅れ：5分未満の遅れ</translation>
</message>
<message>
<source>0 to 5 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>0～5分の余裕</translation>
</message>
<message>
<source>5 to 10 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>5～10分の余裕</translation>
</message>
<message>
<source>10 to 20 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>10～20分の余裕</translation>
</message>
<message>
<source>Over 20 min to spare</source>
<extracomment>legend of spare_time</extracomment>
<translation>20分超の余裕</translation>
</message>
<message>
<source>Dry or shallow</source>
<extracomment>legend of spare_time</extracomment>
<translation>浸水なし、または浅い浸水</translation>
</message>
<message>
<source>Under 0.25 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>0.25 m/s未満</translation>
</message>
<message>
<source>0.25 to 0.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>0.25～0.5 m/s</translation>
</message>
<message>
<source>0.5 to 1 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>0.5～1 m/s</translation>
</message>
<message>
<source>1 to 1.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>1～1.5 m/s</translation>
</message>
<message>
<source>1.5 to 3 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>1.5～3 m/s</translation>
</message>
<message>
<source>3 to 4.5 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>3～4.5 m/s</translation>
</message>
<message>
<source>4.5 to 8 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>4.5～8 m/s</translation>
</message>
<message>
<source>Over 8 m/s</source>
<extracomment>legend of speed</extracomment>
<translation>8 m/s超</translation>
</message>
<message>
<source>Slip under 1 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>すべり量 1 m未満</translation>
</message>
<message>
<source>1 to 5 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>1～5 m</translation>
</message>
<message>
<source>10 to 20 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>10～20 m</translation>
</message>
<message>
<source>20 to 40 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>20～40 m</translation>
</message>
<message>
<source>Over 40 m</source>
<extracomment>legend of subfaults</extracomment>
<translation>40 m超</translation>
</message>
<message>
<source>Model under half the survey</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>計算値が痕跡高の半分未満</translation>
</message>
<message>
<source>Model low</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>計算値が低い</translation>
</message>
<message>
<source>Model high</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>計算値が高い</translation>
</message>
<message>
<source>Model over twice the survey</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>計算値が痕跡高の2倍超</translation>
</message>
<message>
<source>Not scored (see status)</source>
<extracomment>legend of survey_pairs</extracomment>
<translation>評価対象外（status を参照）</translation>
</message>
<message>
<source>Usable</source>
<extracomment>legend of transects</extracomment>
<translation>使用可能</translation>
</message>
<message>
<source>Flagged (see status)</source>
<extracomment>legend of transects</extracomment>
<translation>問題あり（status を参照）</translation>
</message>
<message>
<source>0 to 5 min</source>
<extracomment>legend of walk_time</extracomment>
<translation>0～5分</translation>
</message>
<message>
<source>Over 60 min</source>
<extracomment>legend of walk_time</extracomment>
<translation>60分超</translation>
</message>
<message>
<source>On safe ground</source>
<extracomment>legend of walking_people</extracomment>
<translation>安全な場所にいる</translation>
</message>
<message>
<source>Walks up to 10 min</source>
<extracomment>legend of walking_people</extracomment>
<translation>徒歩10分以内</translation>
</message>
<message>
<source>Walks 10 to 20 min</source>
<extracomment>legend of walking_people</extracomment>
<translation>徒歩10～20分</translation>
</message>
<message>
<source>Walks over 20 min</source>
<extracomment>legend of walking_people</extracomment>
<translation>徒歩20分超</translation>
</message>
<message>
<source>Caught</source>
<extracomment>legend of walking_people</extracomment>
<translation>逃げ遅れ</translation>
</message>
<message>
<source>Wall, not overtopped</source>
<extracomment>legend of walls</extracomment>
<translation>堤防（越流なし）</translation>
</message>
<message>
<source>Wall, overtopped</source>
<extracomment>legend of walls</extracomment>
<translation>堤防（越流あり）</translation>
</message>
<message>
<source>Wall, failed</source>
<extracomment>legend of walls</extracomment>
<translation>堤防（決壊）</translation>
</message>
<message>
<source>Wall, left out of the model</source>
<extracomment>legend of walls</extracomment>
<translation>堤防（モデルから除外）</translation>
</message>
<message>
<source>Wall, outside the map</source>
<extracomment>legend of walls</extracomment>
<translation>堤防（地図の範囲外）</translation>
</message>
<message>
<source>Thrust, with published rates</source>
<extracomment>legend of zones</extracomment>
<translation>逆断層（公表された発生頻度あり）</translation>
</message>
<message>
<source>Normal fault, with published rates</source>
<extracomment>legend of zones</extracomment>
<translation>正断層（公表された発生頻度あり）</translation>
</message>
<message>
<source>Rates not reviewed by an expert</source>
<extracomment>legend of zones</extracomment>
<translation>発生頻度は専門家による確認なし</translation>
</message>
<message>
<source>NOAA's server gave exactly 0 m for {0} km2 of {1}, as it does when it leaves data out.</source>
<extracomment>engine/data/coastal_dems.py</extracomment>
<translation>NOAAのサーバーは、{1} のうち{0} km2でちょうど0 mを返しました。これはデータが抜けたときの挙動です。</translation>
</message>
<message>
<source>Those cells are left empty, and coarser DEMs fill them.</source>
<extracomment>engine/data/coastal_dems.py</extracomment>
<translation>それらのセルは空のままとし、より粗いDEMで埋めます。</translation>
</message>
<message>
<source>Look at the DEM, or download it again with --refresh.</source>
<extracomment>engine/data/coastal_dems.py</extracomment>
<translation>DEMを確認するか、--refresh で再ダウンロードしてください。</translation>
</message>
<message>
<source>The reply was cut short.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>応答が途中で切れました。</translation>
</message>
<message>
<source>The request to {0} failed.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>{0} へのリクエストに失敗しました。</translation>
</message>
<message>
<source>The server stopped answering.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>サーバーが応答しなくなりました。</translation>
</message>
<message>
<source>The server answered {0} ({1}).</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>サーバーの応答は {0}（{1}）でした。</translation>
</message>
<message>
<source>The reply is empty.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>応答が空です。</translation>
</message>
<message>
<source>Check the user name and the password of the proxy.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>プロキシのユーザー名とパスワードを確認してください。</translation>
</message>
<message>
<source>If the address has changed, give the new one with --services.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>アドレスが変わった場合は、--services で新しいアドレスを指定してください。</translation>
</message>
<message>
<source>The server's certificate is not trusted ({0}).</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>サーバーの証明書を信頼できません（{0}）。</translation>
</message>
<message>
<source>If your office inspects its traffic, name the office's certificate in the variable SSL_CERT_FILE.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>職場で通信を検査している場合は、環境変数 SSL_CERT_FILE に職場の証明書を指定してください。</translation>
</message>
<message>
<source>There is no connection to the server ({0}).</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>サーバーに接続できません（{0}）。</translation>
</message>
<message>
<source>Check the network and the proxy, which in QGIS is under Settings &gt; Options &gt; Network.</source>
<extracomment>engine/data/connection.py</extracomment>
<translation>ネットワークとプロキシを確認してください。QGISでは、プロキシは「設定 &gt; オプション &gt; ネットワーク」にあります。</translation>
</message>
<message>
<source>The nearest tide station, {0}, is {1} km away.</source>
<extracomment>engine/data/nearest_tide.py</extracomment>
<translation>最寄りの検潮所 {0} は{1} km離れています。</translation>
</message>
<message>
<source>Its tide and its datums may differ from those of the area.</source>
<extracomment>engine/data/nearest_tide.py</extracomment>
<translation>その潮汐と基準面は、対象範囲のものと異なる可能性があります。</translation>
</message>
<message>
<source>Give a local record of sea level if you have one.</source>
<extracomment>engine/data/nearest_tide.py</extracomment>
<translation>現地の潮位記録があれば指定してください。</translation>
</message>
<message>
<source>The tide explains only {0} of the variance of the sea level at {1}.</source>
<extracomment>engine/data/station_tides.py</extracomment>
<translation>{1} の潮位の分散のうち、潮汐で説明できるのは{0}だけです。</translation>
</message>
<message>
<source>The rest, such as the weather, is left out.</source>
<extracomment>engine/data/station_tides.py</extracomment>
<translation>気象の影響など、残りの成分は考慮しません。</translation>
</message>
<message>
<source>Give a record of sea level as the tide, to include it.</source>
<extracomment>engine/data/station_tides.py</extracomment>
<translation>それを含めるには、潮汐として潮位記録を指定してください。</translation>
</message>
<message>
<source>The server of {0} lacks the tiles {1}, so a part of the area is empty.</source>
<extracomment>engine/data/tiled_files.py</extracomment>
<translation>{0} のサーバーにタイル {1} がないため、範囲の一部が空になっています。</translation>
</message>
<message>
<source>That is right only if the part is open sea.</source>
<extracomment>engine/data/tiled_files.py</extracomment>
<translation>これが正しいのは、その部分が外海の場合だけです。</translation>
</message>
<message>
<source>{0}: events that branch {1} does not name keep the catalog's rates.</source>
<extracomment>engine/formats/catalog/branches.py</extracomment>
<translation>{0}：分岐 {1} に記載のないイベントには、カタログの発生頻度をそのまま使います。</translation>
</message>
<message>
<source>{0} is damaged, so the scenarios' own warnings are not known.</source>
<extracomment>engine/formats/catalog/finished.py</extracomment>
<translation>{0} が破損しているため、各シナリオの警告は不明です。</translation>
</message>
<message>
<source>It lacks these columns: {0}.</source>
<extracomment>engine/formats/catalog/table.py</extracomment>
<translation>次の列がありません：{0}。</translation>
</message>
<message>
<source>{0}: the columns {1} are not used.</source>
<extracomment>engine/formats/catalog/table.py</extracomment>
<translation>{0}：列 {1} は使いません。</translation>
</message>
<message>
<source>{0} does not state its unit; read as metres.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0} には単位の記載がないため、メートルとして読み込みます。</translation>
</message>
<message>
<source>If it is not, give its unit.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>異なる場合は、単位を指定してください。</translation>
</message>
<message>
<source>{0} says that it is in {1}, but the unit given, {2}, overrides that.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0} には単位が {1} と記載されていますが、指定された単位 {2} を優先します。</translation>
</message>
<message>
<source>{0}: left out {1}, which are not NOAA's; together they reach {2} m.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0}：NOAAの分潮にない {1} を除外しました。これらの振幅は合計で{2} mになります。</translation>
</message>
<message>
<source>{0} does not say in which time zone its phases are; read as Greenwich phases.</source>
<extracomment>engine/formats/constituents.py</extracomment>
<translation>{0} には遅角のタイムゾーンの記載がないため、グリニッジ基準の遅角として読み込みます。</translation>
</message>
<message>
<source>{0} looks upside down: its land is shaped like a sea floor.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} は陸地が海底のような形をしており、上下が逆のようです。</translation>
</message>
<message>
<source>If it holds depths, give --dem-positive down; `up` silences this.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>値が水深の場合は、--dem-positive down を指定してください。`up` を指定すると、この警告は出なくなります。</translation>
</message>
<message>
<source>{0} states the CRS {1}, but --dem-crs overrides it.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} にはCRSが {1} と記載されていますが、--dem-crs を優先します。</translation>
</message>
<message>
<source>{0} has no CRS; read as longitude and latitude on WGS 84.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} にはCRSがないため、WGS 84の経度・緯度として読み込みます。</translation>
</message>
<message>
<source>The CRS of {0} counts depths, so its values are read as positive down.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} のCRSは水深を表すため、値は下向きを正として読み込みます。</translation>
</message>
<message>
<source>If they are heights, give --dem-positive up.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>値が標高の場合は、--dem-positive up を指定してください。</translation>
</message>
<message>
<source>{0} calls its values {1}, but does not say which way they count; read as heights.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} の値の名前は {1} ですが、正の向きの記載がないため、標高として読み込みます。</translation>
</message>
<message>
<source>If the sea floor is positive, give --dem-positive down.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>海底が正の値の場合は、--dem-positive down を指定してください。</translation>
</message>
<message>
<source>{0} states another unit, but --dem-unit {1} overrides it.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} には別の単位が記載されていますが、--dem-unit {1} を優先します。</translation>
</message>
<message>
<source>The unit {0} of {1} is unknown; read as metres.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{1} の単位 {0} は不明なため、メートルとして読み込みます。</translation>
</message>
<message>
<source>The CRS of {0} is in {1}, but its heights state no unit; read as metres.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>{0} のCRSの単位は {1} ですが、標高には単位の記載がないため、メートルとして読み込みます。</translation>
</message>
<message>
<source>If they are feet, give --dem-unit.</source>
<extracomment>engine/formats/dem/layer.py</extracomment>
<translation>フィートの場合は、--dem-unit を指定してください。</translation>
</message>
<message>
<source>{0} holds flat patches of {1}, about {2} m from the ground beside them, and does not declare that value as nodata.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} には、値が {1} で一定の、隣の地盤と約{2} mの差がある部分がありますが、この値はnodataに設定されていません。</translation>
</message>
<message>
<source>They are read as voids.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>これらは欠損として読み込みます。</translation>
</message>
<message>
<source>The depths near the shore are not measured.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>沿岸の水深は実測値ではありません。</translation>
</message>
<message>
<source>They are interpolated between the shoreline and a coarser DEM, so they show no channel, reef or dredged harbour.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>海岸線と粗いDEMの間を補間した値のため、水路、岩礁、浚渫した港は表現されません。</translation>
</message>
<message>
<source>Add a DEM with surveyed depths, if there is one.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>測量した水深を持つDEMがあれば追加してください。</translation>
</message>
<message>
<source>{0} holds exactly 0 in a line or in specks across deep water or high ground, as a gap between merged tiles leaves.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} には、深い海や高い土地に、値がちょうど0の線や点があります。これは、結合したタイルのすき間によく見られるものです。</translation>
</message>
<message>
<source>Those cells are bridged from both sides.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>これらのセルは両側から補間します。</translation>
</message>
<message>
<source>{0} has pits, far deeper than all the ground round them.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} には、周囲のどの地盤よりも極端に深いくぼみがあります。</translation>
</message>
<message>
<source>They are filled.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>これらは埋めます。</translation>
</message>
<message>
<source>{0} has spikes, far higher than all the ground round them.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} には、周囲のどの地盤よりも極端に高い突起があります。</translation>
</message>
<message>
<source>They are cut off.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>これらは取り除きます。</translation>
</message>
<message>
<source>{0} has a step in its sea floor that is steeper than any real slope.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>{0} の海底には、実在するどの斜面よりも急な段差があります。</translation>
</message>
<message>
<source>It is kept, so look there for a void that is not declared, or for a tile in another unit.</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>段差はそのまま残すため、nodataに設定されていない欠損や、単位の異なるタイルがそこにないか確認してください。</translation>
</message>
<message>
<source>One place is ({0}, {1}).</source>
<extracomment>engine/formats/dem/quality.py</extracomment>
<translation>該当する場所の1つは（{0}, {1}）です。</translation>
</message>
<message>
<source>The finest DEM of this shore has cells of {0} km, which hold neither its bays nor its low land.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>この海岸で最も細かいDEMでもセルサイズは{0} kmで、湾も低地も表現できません。</translation>
</message>
<message>
<source>Heights on the coast can be half of the real ones, and the flood map means little.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>海岸での高さは実際の半分になることがあり、浸水マップはほとんど参考になりません。</translation>
</message>
<message>
<source>Add a finer DEM of the coast.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>海岸のより細かいDEMを追加してください。</translation>
</message>
<message>
<source>Shallow water or diked land near ({0}, {1}) runs off {2}, so it may be sea.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>（{0}, {1}）付近の浅い水域または堤防で囲まれた土地は {2} の範囲外まで続いているため、海の可能性があります。</translation>
</message>
<message>
<source>It gets no transects, and low ground near it is nodata unless it floods from elsewhere.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>そこには測線を作成しません。付近の低地は、ほかの場所から浸水しない限りnodataになります。</translation>
</message>
<message>
<source>Add a DEM that shows its mouth.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>その開口部を含むDEMを追加してください。</translation>
</message>
<message>
<source>The flat floor of {0}, at {1} m, is read as sea.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>{0} の標高{1} mの平らな底面は、海として読み込みます。</translation>
</message>
<message>
<source>{0} has patches of low land where the other DEMs have water, up to {1} m deep near ({2}, {3}).</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>{0} には、ほかのDEMでは水域となっている場所に低い陸地が点在しています。その水深は（{2}, {3}）付近で最大{1} mです。</translation>
</message>
<message>
<source>They are taken as noise: wherever it is under {0} m high and the others have water, it is read as sea.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>これらはノイズとみなします。標高が{0} m未満で、ほかのDEMでは水域となっている場所は、海として読み込みます。</translation>
</message>
<message>
<source>If they are real, clip that DEM to its land.</source>
<extracomment>engine/formats/dem/stack.py</extracomment>
<translation>実在する陸地の場合は、そのDEMを陸域で切り抜いてください。</translation>
</message>
<message>
<source>{0} is stated to be one.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>{0} は表層モデルとされています。</translation>
</message>
<message>
<source>The name of {0} says so.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>{0} の名前がそれを示しています。</translation>
</message>
<message>
<source>The low land of {0} has many small blocks with steep sides.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>{0} の低地には、側面が急な小さなブロックが多数あります。</translation>
</message>
<message>
<source>If it is bare ground, run prepare-dem with --surface-model no.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>地盤高のデータであれば、--surface-model no を付けて prepare-dem を実行してください。</translation>
</message>
<message>
<source>The DEM of the land is a surface model, which shows roofs and treetops as ground.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>陸上のDEMは表層モデルで、屋根や樹冠を地面として表しています。</translation>
</message>
<message>
<source>In towns and forests the flood will be too small and too shallow.</source>
<extracomment>engine/formats/dem/surface_model.py</extracomment>
<translation>市街地や森林では、浸水域と浸水深が過小になります。</translation>
</message>
<message>
<source>{0} also has a landslide, which is left out.</source>
<extracomment>engine/formats/faults/comcot.py</extracomment>
<translation>{0} には地すべりも含まれていますが、これは除外します。</translation>
</message>
<message>
<source>{0} lacks the first plane, which COMCOT keeps in comcot.ctl; give that for all.</source>
<extracomment>engine/formats/faults/comcot.py</extracomment>
<translation>{0} には最初の断層面がありません。COMCOTはこれを comcot.ctl に保存するため、すべての断層面を使うにはそのファイルを指定してください。</translation>
</message>
<message>
<source>{0} runs from {1} to {2} m, more than an earthquake moves the ground.</source>
<extracomment>engine/formats/faults/displacement.py</extracomment>
<translation>{0} の値の範囲は{1}～{2} mで、地震による地盤の変動としては大きすぎます。</translation>
</message>
<message>
<source>It must hold vertical displacement in metres, not elevation.</source>
<extracomment>engine/formats/faults/displacement.py</extracomment>
<translation>値は標高ではなく、メートル単位の鉛直変位である必要があります。</translation>
</message>
<message>
<source>{0} ends where the displacement is still {1} m; beyond its edge it is 0.</source>
<extracomment>engine/formats/faults/displacement.py</extracomment>
<translation>{0} は、変位がまだ{1} mある場所で途切れています。その外側の変位は0になります。</translation>
</message>
<message>
<source>Its second numbers cannot be latitudes.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>2番目の数値は、緯度としてありえない値です。</translation>
</message>
<message>
<source>{0} is read as easyWave reads it, longitude first: {1} east, {2} north.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>{0} は、easyWaveと同じく経度を先として読み込みます（東経{1}、北緯{2}）。</translation>
</message>
<message>
<source>Nothing in it confirms that order, so check the place.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>この順序を裏付ける情報がファイルにないため、位置を確認してください。</translation>
</message>
<message>
<source>Only so do its subfaults follow one another along their strike.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>この順序で読んだ場合にだけ、小断層が走向に沿って並びます。</translation>
</message>
<message>
<source>{0} is read with latitude first, against easyWave's own order.</source>
<extracomment>engine/formats/faults/easywave.py</extracomment>
<translation>{0} は、easyWave本来の順序とは逆に、緯度を先として読み込みます。</translation>
</message>
<message>
<source>{0} gives both slip and magnitude; the slip rules.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>{0} にはすべり量とマグニチュードの両方があるため、すべり量を優先します。</translation>
</message>
<message>
<source>{0} rows of {1} each rupture with their own magnitude, all at once: together they make Mw {2}.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>{1} の{0}行は、それぞれのマグニチュードで同時に破壊します。全体ではMw {2}になります。</translation>
</message>
<message>
<source>{0} leaves out units, so it is read with {1}.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>{0} では単位が省略されているため、{1} として読み込みます。</translation>
</message>
<message>
<source>A header such as depth_m or slip_cm states one.</source>
<extracomment>engine/formats/faults/fault_table.py</extracomment>
<translation>単位は、depth_m や slip_cm のようなヘッダで指定できます。</translation>
</message>
<message>
<source>The subfaults of {0} cover {1} of it; check its Dx and Dz.</source>
<extracomment>engine/formats/faults/finite_faults.py</extracomment>
<translation>{0} の小断層の面積は、断層全体の{1}です。Dx と Dz を確認してください。</translation>
</message>
<message>
<source>A thickness of {0} m is over {1} of the length or the width.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>厚さ{0} mは、長さまたは幅の{1}倍を超えています。</translation>
</message>
<message>
<source>Give all three in metres.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>3つともメートル単位で指定してください。</translation>
</message>
<message>
<source>The length and the width differ by over 50 times.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>長さと幅の違いが50倍を超えています。</translation>
</message>
<message>
<source>Give both in metres.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>どちらもメートル単位で指定してください。</translation>
</message>
<message>
<source>Only a slide takes an acceleration or a terminal speed.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>加速度や終端速度を指定できるのは、並進すべりだけです。</translation>
</message>
<message>
<source>A slump takes a runout.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>回転すべりには移動距離を指定します。</translation>
</message>
<message>
<source>A runout of {0} m is over {1} lengths, or takes over a day.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>移動距離{0} mは、長さの{1}倍を超えているか、移動にかかる時間が1日を超えます。</translation>
</message>
<message>
<source>Give a shorter one.</source>
<extracomment>engine/formats/faults/landslides.py</extracomment>
<translation>より短い距離を指定してください。</translation>
</message>
<message>
<source>{0} states rise times but no start times, so all its subfaults start to slip together.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} にはライズタイムはありますが破壊開始時刻がないため、すべての小断層が同時にすべり始めます。</translation>
</message>
<message>
<source>{0} gives no rake for {1} of its {2} planes, so they are pure thrusts (90).</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} では、{2}枚の断層面のうち{1}枚にすべり角がないため、これらは純粋な逆断層（90）とします。</translation>
</message>
<message>
<source>{0} of the {1} subfaults of {2} repeat an earlier one, from {3} on.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{2} の{1}個の小断層のうち{0}個は、先に出てきた小断層と重複しています。最初の重複は {3} です。</translation>
</message>
<message>
<source>Their slips are added; delete any that are not meant.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>これらのすべり量は合算します。意図しないものは削除してください。</translation>
</message>
<message>
<source>{0} states its own reference, which rules over --reference {1}.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} には基準点が記載されているため、--reference {1} よりもそちらを優先します。</translation>
</message>
<message>
<source>Files like {0} give each subfault's {1}, but --reference {2} overrides that.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} のようなファイルは各小断層の位置を {1} で示しますが、--reference {2} を優先します。</translation>
</message>
<message>
<source>The subfaults of {0} do not add up to its stated moment, {1} N m, with any rock's rigidity; check their size and slip.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} の小断層のモーメントの合計は、どの岩石の剛性率を使っても、記載された{1} N mになりません。大きさとすべり量を確認してください。</translation>
</message>
<message>
<source>{0} states its own rigidity or moment, which rules over --rigidity.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} には剛性率またはモーメントが記載されているため、--rigidity よりもそちらを優先します。</translation>
</message>
<message>
<source>{0} of the {1} subfaults of {2} rise above the ground, by up to {3} km ({4}, with the reference {5}).</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{2} の{1}個の小断層のうち{0}個が、地表より最大{3} km上に出ています（{4}、基準点は {5}）。</translation>
</message>
<message>
<source>They were lowered until they just reach it, which keeps the moment.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>これらは、上端がちょうど地表に達する深さまで下げました。モーメントは変わりません。</translation>
</message>
<message>
<source>{0} slips {1} m on {2} km2 (Mw {3}), more than earthquakes do; check the units of slip, length and width.</source>
<extracomment>engine/formats/faults/subfaults.py</extracomment>
<translation>{0} は{2} km2の面積で{1} mすべっており（Mw {3}）、実際の地震より大きすぎます。すべり量、長さ、幅の単位を確認してください。</translation>
</message>
<message>
<source>The strike that {0} states for {1} of its {2} triangles is not that of their corners, as in row {3}.</source>
<extracomment>engine/formats/faults/triangle_rows.py</extracomment>
<translation>{0} の三角形{2}個のうち{1}個（{3}行目など）で、記載された走向が頂点から求めた走向と一致しません。</translation>
</message>
<message>
<source>The rake is counted from the strike of the corners.</source>
<extracomment>engine/formats/faults/triangle_rows.py</extracomment>
<translation>すべり角は、頂点から求めた走向を基準に測ります。</translation>
</message>
<message>
<source>Check the depths of the corners, and the direction of the slip.</source>
<extracomment>engine/formats/faults/triangle_rows.py</extracomment>
<translation>頂点の深さと、すべりの方向を確認してください。</translation>
</message>
<message>
<source>Where {0} holds 0 there is no friction.</source>
<extracomment>engine/formats/friction.py</extracomment>
<translation>{0} の値が0の場所では、摩擦がありません。</translation>
</message>
<message>
<source>If 0 marks gaps, declare it as nodata.</source>
<extracomment>engine/formats/friction.py</extracomment>
<translation>0が欠損を表す場合は、nodataに設定してください。</translation>
</message>
<message>
<source>Where {0} has no value, Manning's n is {1}.</source>
<extracomment>engine/formats/friction.py</extracomment>
<translation>{0} に値がない場所では、マニングの粗度係数を{1}とします。</translation>
</message>
<message>
<source>{0} has {1} columns; the third ({2}) is taken as the height.</source>
<extracomment>engine/formats/grids/ascii.py</extracomment>
<translation>{0} には列が{1}個あり、3列目（{2}）を標高とみなします。</translation>
</message>
<message>
<source>If it is another, call that one `elevation` in a header.</source>
<extracomment>engine/formats/grids/ascii.py</extracomment>
<translation>標高が別の列の場合は、ヘッダでその列の名前を `elevation` にしてください。</translation>
</message>
<message>
<source>Its codes fit the scheme {0}.</source>
<extracomment>engine/formats/land_cover.py</extracomment>
<translation>そのコードは分類体系 {0} に当てはまります。</translation>
</message>
<message>
<source>{0} starts at a distance of {1} m, which is taken as the shoreline.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>{0} は距離{1} mから始まっているため、その位置を汀線とみなします。</translation>
</message>
<message>
<source>If the shoreline is at 0, add a row for it.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>汀線の距離が0であれば、その行を追加してください。</translation>
</message>
<message>
<source>The shoreline of {0} has an elevation of {1} m.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>{0} の汀線の標高は{1} mです。</translation>
</message>
<message>
<source>If the profile starts on the sea bed, measure its distances from the shoreline.</source>
<extracomment>engine/formats/land_profile.py</extracomment>
<translation>地形断面が海底から始まる場合は、距離を汀線から測ってください。</translation>
</message>
<message>
<source>{0} may cover only part of a run; the final file has no time in its name.</source>
<extracomment>engine/formats/maxima/comcot.py</extracomment>
<translation>{0} は計算の一部しか含んでいない可能性があります。最終結果のファイルの名前には、時刻が付きません。</translation>
</message>
<message>
<source>Before Clawpack 5.7 it had no ground level; convert it to a raster of zeta.</source>
<extracomment>engine/formats/maxima/fgmax.py</extracomment>
<translation>Clawpack 5.7より前は地盤高が含まれていませんでした。zetaのラスタに変換してください。</translation>
</message>
<message>
<source>A wave of {0} lasts over 4 hours.</source>
<extracomment>engine/formats/patterns.py</extracomment>
<translation>{0} には、4時間を超えて続く波があります。</translation>
</message>
<message>
<source>If a tide or a datum is still in the series, remove it.</source>
<extracomment>engine/formats/patterns.py</extracomment>
<translation>時系列に潮汐や基準面のずれが残っている場合は、取り除いてください。</translation>
</message>
<message>
<source>Give west,south,east,north in degrees, such as -124.22,41.73,-124.17,41.77.</source>
<extracomment>engine/formats/place.py</extracomment>
<translation>西,南,東,北を度単位で指定してください（例：-124.22,41.73,-124.17,41.77）。</translation>
</message>
<message>
<source>Each file has one line a cell: {0} rows from the south, each of {1} cells from the west.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>各ファイルは1行が1セルです。格子は南から順に{0}行あり、各行には西から順に{1}個のセルがあります。</translation>
</message>
<message>
<source>On land 0 is dry, in eta too.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>陸上の0は、etaでも浸水なしを表します。</translation>
</message>
<message>
<source>{0}.txt: {1} ({2}) for {3}.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>{0}.txt：{3} に対する {1}（{2}）です。</translation>
</message>
<message>
<source>Eta.txt: the same maps as the surface's elevation (m).</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>Eta.txt：同じマップを水位（m）で表したものです。</translation>
</message>
<message>
<source>Those files hold the weighted mean of the branches.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>これらのファイルの値は、分岐の加重平均です。</translation>
</message>
<message>
<source>Names that end in {0} hold branch {1}.</source>
<extracomment>engine/formats/point_tables.py</extracomment>
<translation>名前が {0} で終わるファイルは、分岐 {1} の値です。</translation>
</message>
<message>
<source>{0} dips below zero behind its first shore; that ground starts dry.</source>
<extracomment>engine/formats/profiles.py</extracomment>
<translation>{0} には、最初の汀線より陸側に標高が0未満の部分があります。そこは水のない状態から計算を始めます。</translation>
</message>
<message>
<source>Sites and warnings</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>対象地点と警告</translation>
</message>
<message>
<source>Exposure and loss</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>曝露量と損失</translation>
</message>
<message>
<source>Currents</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>流れ</translation>
</message>
<message>
<source>Times</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>時間</translation>
</message>
<message>
<source>Terrain</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>地形</translation>
</message>
<message>
<source>Your changes to {0} are kept in {1}.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>{0} に加えた変更は、{1} に保存してあります。</translation>
</message>
<message>
<source>It shows this run's maps, but the notes of its print layouts describe the earlier run.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>表示されるマップは今回の実行のものですが、印刷レイアウトの注記は以前の実行についてのものです。</translation>
</message>
<message>
<source>A study in QGIS prints to {0}, so yours is kept as {1} too.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>QGISで検討を実行すると {0} に印刷されるため、お手元のファイルは {1} としても保存してあります。</translation>
</message>
<message>
<source>{0} shows an earlier run; print it again in QGIS.</source>
<extracomment>engine/formats/project.py</extracomment>
<translation>{0} は以前の実行の結果です。QGISで印刷し直してください。</translation>
</message>
<message>
<source>{0} has no header; its column {1} is taken as the level.</source>
<extracomment>engine/formats/records/columns.py</extracomment>
<translation>{0} にはヘッダがないため、列 {1} を水位とみなします。</translation>
</message>
<message>
<source>The column {0} of {1} is mostly empty or still, as from a dead sensor; {2} is used.</source>
<extracomment>engine/formats/records/columns.py</extracomment>
<translation>{1} の列 {0} は、センサーが停止したときのように大半が空か一定の値のため、{2} を使います。</translation>
</message>
<message>
<source>{0} has several columns of levels; {1} is used.</source>
<extracomment>engine/formats/records/columns.py</extracomment>
<translation>{0} には水位の列が複数あるため、{1} を使います。</translation>
</message>
<message>
<source>The flags {0} of {1} would mark {2} of the samples as bad, so their codes are taken to mean something else and are not used.</source>
<extracomment>engine/formats/records/flags.py</extracomment>
<translation>{1} のフラグ {0} に従うとサンプルの{2}が不良になるため、そのコードは別の意味とみなして使いません。</translation>
</message>
<message>
<source>Delete the rows that are bad.</source>
<extracomment>engine/formats/records/flags.py</extracomment>
<translation>不良な行は削除してください。</translation>
</message>
<message>
<source>{0} has no samples for {1} s after {2}.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} には、{2} から{1} sの間サンプルがありません。</translation>
</message>
<message>
<source>The level is drawn straight across that, so a crest there is missed.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>その間の水位は直線で補間するため、そこに波峰があっても捉えられません。</translation>
</message>
<message>
<source>{0} starts at {1} m, not at still water, so the wave arrives as a sudden step.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} は静水位ではなく{1} mから始まっているため、波は急な段差として到達します。</translation>
</message>
<message>
<source>Remove any tide or datum, and start before the wave.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>潮汐や基準面のずれを取り除き、波が来る前から始まるようにしてください。</translation>
</message>
<message>
<source>{0} states no unit of time.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} には時間の単位の記載がありません。</translation>
</message>
<message>
<source>Read as seconds, its crests last some {0} s, as in a tank; a tsunami's would be in minutes or hours.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>秒として読み込むと、押し波の継続時間は約{0} sで、水槽実験のような値になります。津波であれば、分または時間の単位のはずです。</translation>
</message>
<message>
<source>State the unit in a header, as in `time (min)` or `time (s)`.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>`time (min)` や `time (s)` のように、ヘッダに単位を記載してください。</translation>
</message>
<message>
<source>In {0}, time steps back from {1} to {2} s, as when a run is restarted.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} では、計算を再開したときのように、時刻が{1} sから{2} sに戻っています。</translation>
</message>
<message>
<source>The later run is used from there on.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>それ以降は、後の計算の結果を使います。</translation>
</message>
<message>
<source>{0} says that its time zone is {1}, but --time-zone {2} overrides that.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} にはタイムゾーンが {1} と記載されていますが、--time-zone {2} を優先します。</translation>
</message>
<message>
<source>{0} does not state its time zone; read as UTC.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} にはタイムゾーンの記載がないため、UTCとして読み込みます。</translation>
</message>
<message>
<source>If it is not, give --time-zone.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>異なる場合は、--time-zone を指定してください。</translation>
</message>
<message>
<source>{0} says that it is in {1}, but --record-unit {2} overrides that.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>{0} には単位が {1} と記載されていますが、--record-unit {2} を優先します。</translation>
</message>
<message>
<source>If it is not, give --record-unit.</source>
<extracomment>engine/formats/records/reader.py</extracomment>
<translation>異なる場合は、--record-unit を指定してください。</translation>
</message>
<message>
<source>{0} mentions {1}, but not as a column's unit, so the unit {2} is presumed.</source>
<extracomment>engine/formats/records/statements.py</extracomment>
<translation>{0} には {1} という記載がありますが、列の単位としてではないため、単位は {2} とみなします。</translation>
</message>
<message>
<source>State the unit in a header, as in `{0}`.</source>
<extracomment>engine/formats/records/statements.py</extracomment>
<translation>`{0}` のように、ヘッダに単位を記載してください。</translation>
</message>
<message>
<source>{0} does not say what its times are; read as days since {1}.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>{0} には時刻の形式の記載がないため、{1} からの日数として読み込みます。</translation>
</message>
<message>
<source>{0} does not say what its times are; read as days.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>{0} には時刻の形式の記載がないため、日数として読み込みます。</translation>
</message>
<message>
<source>Write them as dates.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>時刻は日付の形式で記載してください。</translation>
</message>
<message>
<source>{0} does not say what its times are; read as Unix time, which counts from 1970.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>{0} には時刻の形式の記載がないため、1970年を起点とするUnix時間として読み込みます。</translation>
</message>
<message>
<source>It then starts on {0}.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>その場合、記録の開始は {0} になります。</translation>
</message>
<message>
<source>If that is wrong, state the origin in the header, as in `time (days since 1950-01-01)`.</source>
<extracomment>engine/formats/records/time_columns.py</extracomment>
<translation>これが誤りの場合は、`time (days since 1950-01-01)` のように、ヘッダに起点を記載してください。</translation>
</message>
<message>
<source>The reply has dates that are impossible or out of order.</source>
<extracomment>engine/formats/replies/tide_stations.py</extracomment>
<translation>応答に、ありえない日付や順序の乱れた日付があります。</translation>
</message>
<message>
<source>The reply is cut short or damaged.</source>
<extracomment>engine/formats/replies/tiffs.py</extracomment>
<translation>応答が途中で切れているか、破損しています。</translation>
</message>
<message>
<source>Most lines of {0} have these values in the field {1}, which are read as yes: {2}.</source>
<extracomment>engine/formats/roads.py</extracomment>
<translation>{0} のほとんどの線は、フィールド {1} に次の値を持ち、これらは「はい」と読まれます：{2}。</translation>
</message>
<message>
<source>If one means no, replace it with no.</source>
<extracomment>engine/formats/roads.py</extracomment>
<translation>「いいえ」を意味する値があれば、no に置き換えてください。</translation>
</message>
<message>
<source>{0} of {1} scenario rasters lie on other grids; they were aligned to the finest by nearest cell.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>シナリオのラスタ{1}個のうち{0}個は格子が異なるため、最近傍法で最も細かい格子に合わせました。</translation>
</message>
<message>
<source>Scenario rasters without a CRS are taken to share the DEM's.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>CRSのないシナリオのラスタは、DEMと同じCRSとみなします。</translation>
</message>
<message>
<source>Scenario rasters in the unit {0} are read as a {1}.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>単位が {0} のシナリオのラスタは、{1} として読み込みます。</translation>
</message>
<message>
<source>{0} is named as if in feet, but states no unit.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>{0} は、名前からは単位がフィートのように見えますが、単位の記載がありません。</translation>
</message>
<message>
<source>It is read as a {0}.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>{0} として読み込みます。</translation>
</message>
<message>
<source>If that is wrong, convert it, or set its unit.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>それが誤りであれば、値を換算するか、単位を設定してください。</translation>
</message>
<message>
<source>Scenario rasters have a CRS in feet but state no unit of their own; each is read as a {0}.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>シナリオのラスタは、CRSの単位がフィートですが値の単位の記載がないため、いずれも {0} として読み込みます。</translation>
</message>
<message>
<source>If that is wrong, convert them, or set their unit.</source>
<extracomment>engine/formats/scenario_rasters.py</extracomment>
<translation>これが誤りの場合は、値を変換するか、単位を設定してください。</translation>
</message>
<message>
<source>The study's own keys must stand above its first [[table]].</source>
<extracomment>engine/formats/study_file.py</extracomment>
<translation>検討全体のキーは、最初の [[table]] より上に記載する必要があります。</translation>
</message>
<message>
<source>{0} has no header; its columns are taken as longitude, latitude and height (m).</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>{0} にはヘッダがないため、列を経度、緯度、高さ（m）とみなします。</translation>
</message>
<message>
<source>{0} has no CRS; it is taken to share the model's.</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>{0} にはCRSがないため、モデルと同じCRSとみなします。</translation>
</message>
<message>
<source>{0} heights of {1} are ranges; their tops are used.</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>{1} の痕跡高のうち{0}個は範囲で示されているため、その上限を使います。</translation>
</message>
<message>
<source>Most heights of {0} are over {1} m; if they are not, state another unit in the header, as in height_cm.</source>
<extracomment>engine/formats/survey.py</extracomment>
<translation>{0} の痕跡高の大半が{1} mを超えています。これが誤りの場合は、height_cm のように、ヘッダに別の単位を記載してください。</translation>
</message>
<message>
<source>Of {0}, only the sheet {1} is read, not {2}.</source>
<extracomment>engine/formats/tables/sheets.py</extracomment>
<translation>{0} からはシート {1} だけを読み込み、{2} は読み込みません。</translation>
</message>
<message>
<source>{0}: row {1} starts with #, but holds numbers and is read like the others.</source>
<extracomment>engine/formats/tables/table.py</extracomment>
<translation>{0}：行 {1} は # で始まっていますが、数値があるため、ほかの行と同様に読み込みます。</translation>
</message>
<message>
<source>To leave out such rows, delete them.</source>
<extracomment>engine/formats/tables/table.py</extracomment>
<translation>このような行を除外するには、行を削除してください。</translation>
</message>
<message>
<source>Did you mean {0}?</source>
<extracomment>engine/formats/toml_file.py</extracomment>
<translation>{0} の誤りではありませんか？</translation>
</message>
<message>
<source>The keys are {0}.</source>
<extracomment>engine/formats/toml_file.py</extracomment>
<translation>使えるキーは {0} です。</translation>
</message>
<message>
<source>{0} is from an earlier run and could not be deleted, so delete it.</source>
<extracomment>engine/formats/transaction/files.py</extracomment>
<translation>{0} は以前の実行のファイルですが、削除できませんでした。手動で削除してください。</translation>
</message>
<message>
<source>This run's results are complete, and are kept in {0}.</source>
<extracomment>engine/formats/transaction/replacing.py</extracomment>
<translation>今回の実行の結果はすべてそろっており、{0} に保存してあります。</translation>
</message>
<message>
<source>Use them there, or move them over the earlier files.</source>
<extracomment>engine/formats/transaction/replacing.py</extracomment>
<translation>その場所で使うか、以前のファイルに上書きして移動してください。</translation>
</message>
<message>
<source>A run was killed as it replaced files in {0}; the earlier ones are back.</source>
<extracomment>engine/formats/transaction/replacing.py</extracomment>
<translation>{0} のファイルの置き換え中に実行が強制終了されたため、以前のファイルを復元しました。</translation>
</message>
<message>
<source>Results of an earlier run could not be moved, so delete them from {0}: {1}.</source>
<extracomment>engine/formats/transaction/superseded.py</extracomment>
<translation>以前の実行の結果を移動できなかったため、{0} から次のものを削除してください：{1}。</translation>
</message>
<message>
<source>{0} has the fields {1}.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>{0} にはフィールド {1} があります。</translation>
</message>
<message>
<source>Only {0} is used.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>{0} だけを使います。</translation>
</message>
<message>
<source>To use another, name it with {0}.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>別のものを使うには、{0} で名前を指定してください。</translation>
</message>
<message>
<source>The coordinates of {0} are taken to be in the map's CRS.</source>
<extracomment>engine/formats/vectors/assets.py</extracomment>
<translation>{0} の座標は、地図のCRSによるものとみなします。</translation>
</message>
<message>
<source>The points {0} of {1} lie outside the grid, and have no values.</source>
<extracomment>engine/formats/vectors/points.py</extracomment>
<translation>{1} の点 {0} は格子の外にあるため、値がありません。</translation>
</message>
<message>
<source>{0} has no header; its columns are taken as longitude, latitude and name.</source>
<extracomment>engine/formats/vectors/points.py</extracomment>
<translation>{0} にはヘッダがないため、列を経度、緯度、名前とみなします。</translation>
</message>
<message>
<source>The {0} and {1} of {2} are taken as coordinates in the DEM's CRS.</source>
<extracomment>engine/formats/vectors/points.py</extracomment>
<translation>{2} の {0} と {1} は、DEMのCRSでの座標とみなします。</translation>
</message>
<message>
<source>{0} has no CRS; it is taken to share the DEM's.</source>
<extracomment>engine/formats/vectors/shapes.py</extracomment>
<translation>{0} にはCRSがないため、DEMと同じCRSとみなします。</translation>
</message>
<message>
<source>Left out {0} shapes of {1} that reach beyond where {2} holds.</source>
<extracomment>engine/formats/vectors/shapes.py</extracomment>
<translation>{1} の図形のうち、{2} の適用範囲からはみ出す{0}個を除外しました。</translation>
</message>
<message>
<source>The Z of the lines in {0} is taken as their profile, in metres.</source>
<extracomment>engine/formats/vectors/transect_layer.py</extracomment>
<translation>{0} のラインのZ値を、メートル単位の地形断面とみなします。</translation>
</message>
<message>
<source>To sample them from a DEM instead, drop their Z.</source>
<extracomment>engine/formats/vectors/transect_layer.py</extracomment>
<translation>代わりにDEMから標高を取得するには、Z値を削除してください。</translation>
</message>
<message>
<source>The crests of {0} are read as metres, although the finest DEM has another unit.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>最も細かいDEMの単位は異なりますが、{0} の天端高はメートルとして読み込みます。</translation>
</message>
<message>
<source>To state their unit, rename the field {0} to crest_ft or crest_m.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>単位を明示するには、フィールド {0} の名前を crest_ft または crest_m に変更してください。</translation>
</message>
<message>
<source>{0} of the {1} walls have no crest, and are left out.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>堤防{1}件のうち{0}件は天端高がないため、除外します。</translation>
</message>
<message>
<source>The model lets water through there.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>モデルでは、その箇所を水が通り抜けます。</translation>
</message>
<message>
<source>Fill in the crests of these features of {0}: {1}.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>{0} の次の地物に天端高を入力してください：{1}。</translation>
</message>
<message>
<source>These features of {0} have no line with a place on the map, and are left out: {1}.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>{0} の次の地物は、地図上に位置を持つラインがないため、除外します：{1}。</translation>
</message>
<message>
<source>The walls have gaps that are narrower than the cells of {0} m, such as one of {1} m near ({2}, {3}).</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>堤防に、{0} mのセルより狭い切れ目があります。たとえば（{2}, {3}）付近の切れ目は幅{1} mです。</translation>
</message>
<message>
<source>The model either closes such a gap or widens it to a whole cell.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>モデルでは、このような切れ目は閉じられるか、セル1つ分の幅に広げられます。</translation>
</message>
<message>
<source>Join the lines of {0} where a gate is shut.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>水門や陸閘が閉じている箇所では、{0} のラインをつないでください。</translation>
</message>
<message>
<source>For an open gap, give a finer --resolution.</source>
<extracomment>engine/formats/walls.py</extracomment>
<translation>開いている切れ目については、--resolution をより細かくしてください。</translation>
</message>
<message>
<source>{0} is your own file or an input, so it is unchanged and does not show this run's warnings.</source>
<extracomment>engine/formats/warnings_file.py</extracomment>
<translation>{0} はユーザー自身のファイルまたは入力ファイルのため、変更していません。今回の実行の警告は記載されていません。</translation>
</message>
<message>
<source>Smooth the line, give a steeper dip or a smaller depth, or make two zones.</source>
<extracomment>engine/formats/zones/geometry.py</extracomment>
<translation>ラインを滑らかにするか、傾斜角を大きくするか、深さを浅くするか、活動域を2つに分けてください。</translation>
</message>
<message>
<source>The fault dips to the right of the line.</source>
<extracomment>engine/formats/zones/geometry.py</extracomment>
<translation>断層はラインの右側に傾斜します。</translation>
</message>
<message>
<source>{0}: Mw {1} is larger than a fault of this size is known to hold, which is about Mw {2}.</source>
<extracomment>engine/formats/zones/rates.py</extracomment>
<translation>{0}：Mw {1}は、この大きさの断層で知られている最大規模（約Mw {2}）を超えています。</translation>
</message>
<message>
<source>Check the magnitude and the depth.</source>
<extracomment>engine/formats/zones/rates.py</extracomment>
<translation>マグニチュードと深さを確認してください。</translation>
</message>
<message>
<source>{0}'s files state no CRS; they are taken to be in {1}.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>{0} のファイルにはCRSの記載がないため、{1} とみなします。</translation>
</message>
<message>
<source>Run it with num_fgmax_val = {0}.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>num_fgmax_val = {0} を指定して実行してください。</translation>
</message>
<message>
<source>The floods from {0} leave out the land's own movement in the earthquake.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>{0} による浸水には、地震による陸地自体の変動が含まれていません。</translation>
</message>
<message>
<source>Where the coast sinks, the flood is deeper by that much.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>海岸が沈降する場所では、その分だけ浸水が深くなります。</translation>
</message>
<message>
<source>{0} writes its ground before the earthquake.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>{0} は地震前の地盤高を出力します。</translation>
</message>
<message>
<source>The ground in {0}'s files is not the DEM's, so zeta at sea is the surface in the model's own datum, with no subsidence added.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>{0} のファイルの地盤高はDEMと異なります。そのため、海上のzetaはモデル自身の基準面からの水位で、沈降量は加えていません。</translation>
</message>
<message>
<source>Give the DEM that it ran on.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>その計算に使ったDEMを指定してください。</translation>
</message>
<message>
<source>The ground in {0} differs by {1} m from the DEM's.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>{0} の地盤高は、DEMと{1} m異なります。</translation>
</message>
<message>
<source>That is taken as the earthquake's doing, or another datum: zeta at sea is measured from the DEM's ground.</source>
<extracomment>engine/hazard/foreign_maxima.py</extracomment>
<translation>この差は地震による変動か基準面の違いとみなし、海上のzetaはDEMの地盤高をもとに測ります。</translation>
</message>
<message>
<source>The floods allow for a high tide.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>浸水は満潮を考慮しています。</translation>
</message>
<message>
<source>The tide is left out, so a tsunami at high tide floods more than the maps show.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>潮汐を考慮していないため、満潮時の津波では地図より浸水が大きくなります。</translation>
</message>
<message>
<source>Give a tide record or tidal constituents.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>潮位記録または調和定数を指定してください。</translation>
</message>
<message>
<source>No expert has reviewed the earthquake rates of {0}.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>{0} の地震の発生頻度は、専門家の確認を受けていません。</translation>
</message>
<message>
<source>Have the rates reviewed, and record that in a zone file.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>発生頻度の確認を受け、その旨を活動域ファイルに記録してください。</translation>
</message>
<message>
<source>Only the zones that the study names are counted, and that choice is not graded.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>スタディで指定した波源域だけを考慮しており、その選択は評価していません。</translation>
</message>
<message>
<source>The zones that matter most have reviewed earthquake rates.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>影響の特に大きい活動域の地震の発生頻度は、確認済みです。</translation>
</message>
<message>
<source>The sources come from the study's own catalog.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>波源はスタディ独自のカタログによるものです。</translation>
</message>
<message>
<source>The catalog's rates are not graded.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>カタログの発生率は評価していません。</translation>
</message>
<message>
<source>Sources that the study lacks, such as local faults, may control the hazard here.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>近地の断層など、検討に含まれない波源がここのハザードを支配する可能性があります。</translation>
</message>
<message>
<source>Add the local sources as a zone or as a second catalog.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>近地の波源を、活動域または2つ目のカタログとして追加してください。</translation>
</message>
<message>
<source>The rare scenarios move this coast more than any known earthquake has moved one.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>まれなシナリオでは、既知のどの地震よりも大きくこの海岸が変動します。</translation>
</message>
<message>
<source>Check the largest magnitudes and the faults' lower edges.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>最大マグニチュードと断層の下端を確認してください。</translation>
</message>
<message>
<source>Some scenarios lift a coast that sank in past earthquakes.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>過去の地震で沈降した海岸が、一部のシナリオでは隆起します。</translation>
</message>
<message>
<source>Check the faults' lower edges.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>断層の下端を確認してください。</translation>
</message>
<message>
<source>The sample has {0} scenarios.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>標本のシナリオは{0}個です。</translation>
</message>
<message>
<source>The sample has only {0} scenarios.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>標本のシナリオは{0}個しかありません。</translation>
</message>
<message>
<source>Its standard error is largest in the {0}-year flood heights, at about {1}%.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>標準誤差は再現期間 {0} 年の浸水高で最も大きく、約 {1}% です。</translation>
</message>
<message>
<source>Its standard error in the flood heights is up to {0}%.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>浸水高の標準誤差は最大 {0}% です。</translation>
</message>
<message>
<source>Sample 300 scenarios or more.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>300個以上のシナリオを抽出してください。</translation>
</message>
<message>
<source>Sample more scenarios: four times as many halve the error.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>シナリオをもっと抽出してください。数を4倍にすると誤差は半分になります。</translation>
</message>
<message>
<source>Each event with random slip has {0} or more realizations.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>ランダムすべり分布の各イベントには、{0}個以上の実現値があります。</translation>
</message>
<message>
<source>An event with random slip has only {0} realizations.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>ランダムすべり分布のイベントに、実現値が{0}個しかないものがあります。</translation>
</message>
<message>
<source>Draw {0} or more for each event.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>イベントごとに{0}個以上生成してください。</translation>
</message>
<message>
<source>Use a DEM of the bare ground with cells of {0} m or less, such as lidar.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>航空レーザ測量などによる、セルが{0} m以下の地盤高のDEMを使ってください。</translation>
</message>
<message>
<source>The land's heights include roofs and trees, so the floods are probably too small.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>陸上の標高が屋根や樹木を含むため、浸水はおそらく過小です。</translation>
</message>
<message>
<source>The floods were computed on cells of {0} m.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>浸水は{0} mのセルで計算しました。</translation>
</message>
<message>
<source>Compute them on cells of {0} m or less.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>{0} m以下のセルで計算してください。</translation>
</message>
<message>
<source>The elevation data of the land have cells of {0} m.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>陸上の標高データのセルは{0} mです。</translation>
</message>
<message>
<source>The floods were computed on cells of {0} m, with subgrid ground.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>浸水はサブグリッド地形を用いて {0} m のセルで計算しました。</translation>
</message>
<message>
<source>Use surveyed depths near the shore, with cells of 90 m or less.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>沿岸には、セルが90 m以下の測量した水深を使ってください。</translation>
</message>
<message>
<source>The depths near the shore have cells of {0} m.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>沿岸の水深のセルは{0} mです。</translation>
</message>
<message>
<source>The depths of the sea around the map are too coarse to show the shelf.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>地図の周囲の水深データは粗すぎて、大陸棚を表現できません。</translation>
</message>
<message>
<source>Add a DEM of the shelf, such as ETOPO 2022.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>ETOPO 2022 など、大陸棚のDEMを追加してください。</translation>
</message>
<message>
<source>The land's heights are tied to mean sea level.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>陸上の標高は平均海面に関連付けられています。</translation>
</message>
<message>
<source>Find the height of mean sea level in the DEM's datum, and convert the DEM.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>DEMの基準面から測った平均海面の高さを調べ、DEMを変換してください。</translation>
</message>
<message>
<source>The DEM's vertical datum is not known, and its zero is taken as mean sea level.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>DEMの高さの基準面は不明で、高さ0を平均海面とみなしています。</translation>
</message>
<message>
<source>The DEM's datum is {0}, and its zero is taken as mean sea level.</source>
<extracomment>engine/hazard/grade.py</extracomment>
<translation>DEMの基準面は {0} で、高さ0を平均海面とみなしています。</translation>
</message>
<message>
<source>Some flooded cells lie outside the DEM, so their eta is nodata.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>浸水したセルの一部がDEMの外にあるため、そのetaはnodataになります。</translation>
</message>
<message>
<source>{0} cells have no value in some scenarios, so the maps have none there.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>{0}個のセルは一部のシナリオで値がないため、マップでも値がありません。</translation>
</message>
<message>
<source>That does not mean that they are dry.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>これは、浸水しないという意味ではありません。</translation>
</message>
<message>
<source>If those rasters use nodata for dry land, give --nodata-is-dry.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>これらのラスタが浸水しない陸地をnodataで表している場合は、--nodata-is-dry を指定してください。</translation>
</message>
<message>
<source>Without --tide, --tide-method and --window-hours do nothing: the sea stays at MSL.</source>
<extracomment>engine/hazard/inputs.py</extracomment>
<translation>--tide を指定しない場合、--tide-method と --window-hours は効果がなく、潮位は平均海面のままです。</translation>
</message>
<message>
<source>In {0} cells the flood passes the curves' top level, {1} {2}, so the map is a lower bound there.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>{0}個のセルで浸水が曲線の最高レベル（{1} {2}）を超えているため、そこではマップの値は下限値です。</translation>
</message>
<message>
<source>Run hazard-curves with higher levels.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>より高いレベルを指定して hazard-curves を実行してください。</translation>
</message>
<message>
<source>The curves start at {0} {1}, so {2} cells below that are nodata, not dry.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>曲線は{0} {1}から始まるため、それを下回る{2}個のセルは、浸水なしではなくnodataになります。</translation>
</message>
<message>
<source>The catalog cannot support a return period of over {0} years: its rarest scenario comes once in {1}.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>このカタログでは、{0}年を超える再現期間は評価できません。最もまれなシナリオでも{1}年に1回発生します。</translation>
</message>
<message>
<source>Such a map is about the highest of all its floods, and the real hazard may be higher.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>そのようなマップは、カタログのすべての浸水の最大値とほぼ同じになり、実際のハザードはそれより高い可能性があります。</translation>
</message>
<message>
<source>Add rarer events or more realizations.</source>
<extracomment>engine/hazard/map_reading.py</extracomment>
<translation>よりまれなイベントを追加するか、実現値を増やしてください。</translation>
</message>
<message>
<source>The tide is not included: the sea stands {0} m above today's mean sea level.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>潮汐は考慮していません。海面は、現在の平均海面より{0} m高い位置にあります。</translation>
</message>
<message>
<source>That is the simulated stage nearest MSL, plus the rise of sea level.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>これは、計算した潮位のうち平均海面に最も近いものに、海面上昇量を加えた値です。</translation>
</message>
<message>
<source>Give --tide to include it.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>潮汐を考慮するには、--tide を指定してください。</translation>
</message>
<message>
<source>The tide is not included, though several sea levels were simulated.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>複数の潮位で計算していますが、潮汐は考慮していません。</translation>
</message>
<message>
<source>No --tide was given, so each realization is taken at its stage nearest MSL.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>--tide が指定されていないため、各実現値には平均海面に最も近い潮位の結果を使います。</translation>
</message>
<message>
<source>Rows without a stage are taken to have been computed at MSL.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>潮位の記載がない行は、平均海面で計算したものとみなします。</translation>
</message>
<message>
<source>The tide tops the highest simulated sea level with a probability of up to {0}.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>潮位は、最大{0}の確率で、計算した最も高い潮位を上回ります。</translation>
</message>
<message>
<source>The flood then reaches farther than the maps show, and its currents may differ.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>その場合、浸水はマップに示すより遠くまで達し、流れも異なる可能性があります。</translation>
</message>
<message>
<source>Run the scenarios at a higher stage too.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>より高い潮位でもシナリオを計算してください。</translation>
</message>
<message>
<source>Currents were not simulated at low tide, when the shallower water may run faster than the maps show.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>干潮時の流れは計算していません。干潮時は水深が浅くなるため、流れがマップに示すより速くなる可能性があります。</translation>
</message>
<message>
<source>The tide falls below the lowest simulated sea level with a probability of up to {0}.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>潮位は、最大{0}の確率で、計算した最も低い潮位を下回ります。</translation>
</message>
<message>
<source>Run the scenarios at a lower stage too.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>より低い潮位でもシナリオを計算してください。</translation>
</message>
<message>
<source>Rasters from inundation without a stage are taken at their still level, with MSL at the DEM's zero.</source>
<extracomment>engine/hazard/realizations.py</extracomment>
<translation>inundation が出力したラスタのうち潮位の記載がないものは、DEMの標高0を平均海面として、その静水位での結果とみなします。</translation>
</message>
<message>
<source>This is a screening: it rests on a sample of only {0} scenarios.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>これは概略評価で、抽出したわずか{0}個のシナリオに基づいています。</translation>
</message>
<message>
<source>Another sample can give quite different maps.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>抽出し直すと、マップが大きく変わることがあります。</translation>
</message>
<message>
<source>Sample 300 for a study; the floods that are done will be reused.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>本格的な検討では300個を抽出してください。計算済みの浸水は再利用されます。</translation>
</message>
<message>
<source>{0} of the {1} sampled events are missing.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>抽出した{1}個のイベントのうち、{0}個がありません。</translation>
</message>
<message>
<source>Each stands for many scenarios, so the hazard is too low.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>それぞれが多数のシナリオを代表しているため、ハザードは過小評価になります。</translation>
</message>
<message>
<source>{0} lacks {1}.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>{0} には {1} がありません。</translation>
</message>
<message>
<source>Too few random realizations stand for {0}, so the maps rest on chance.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>{0} を代表するランダムな実現値が少なすぎるため、マップは偶然に左右されます。</translation>
</message>
<message>
<source>Another draw can change the floods severalfold.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>生成し直すと、浸水が数倍変わることがあります。</translation>
</message>
<message>
<source>Draw {0} or more for each event, and look at the sampling error.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>イベントごとに{0}個以上を生成し、標本誤差を確認してください。</translation>
</message>
<message>
<source>With --branches, the percentiles are of those branches and not of the zones' trees.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>--branches を指定した場合、パーセンタイルは活動域のロジックツリーではなく、指定した分岐についての値になります。</translation>
</message>
<message>
<source>The zones' logic tree is not recorded beside {0}, so there are no percentiles.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>活動域のロジックツリーが {0} と同じ場所に記録されていないため、パーセンタイルはありません。</translation>
</message>
<message>
<source>Keep catalog.csv.json with each catalog.</source>
<extracomment>engine/hazard/sample_checks.py</extracomment>
<translation>catalog.csv.json は、各カタログと一緒に保管してください。</translation>
</message>
<message>
<source>But even at twice its height, that wave would stay below the floods shown here.</source>
<extracomment>engine/hazard/short_runs.py</extracomment>
<translation>ただし、その波は高さが2倍になっても、ここに示す浸水より低いままです。</translation>
</message>
<message>
<source>The land cover has cells of {0} m and the walk has cells of {1} m, so narrow streams and walls are lost.</source>
<extracomment>engine/impact/cover_speeds.py</extracomment>
<translation>土地被覆のセルは{0} m、徒歩時間の計算のセルは{1} mのため、幅の狭い水路や壁は反映されません。</translation>
</message>
<message>
<source>Give a smaller --cell-size, or give them as --barriers.</source>
<extracomment>engine/impact/cover_speeds.py</extracomment>
<translation>--cell-size を小さくするか、それらを --barriers に指定してください。</translation>
</message>
<message>
<source>The codes of {0} fit several schemes, and are read as NLCD.</source>
<extracomment>engine/impact/cover_speeds.py</extracomment>
<translation>{0} のコードは複数の分類体系に当てはまるため、NLCDとして読み込みます。</translation>
</message>
<message>
<source>Match each to a curve with --class-map; for empty cells, give --default-class.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>--class-map でそれぞれを曲線に対応付け、空欄には --default-class を指定してください。</translation>
</message>
<message>
<source>{0} buildings have a class with no fragility curve: {1}.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>{0}棟の建物は、対応するフラジリティ曲線のない分類です：{1}。</translation>
</message>
<message>
<source>Their damage is unknown, and is left out of the totals.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>その被害は不明で、合計には含めません。</translation>
</message>
<message>
<source>{0} buildings have no design level, and are taken as pre-code, the weakest.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>{0}棟の建物には耐震設計レベルがないため、最も弱い耐震基準導入前とみなします。</translation>
</message>
<message>
<source>Give --level-field or --default-level.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>--level-field または --default-level を指定してください。</translation>
</message>
<message>
<source>The Hazus curves for {0} are out of order with those of the other design levels, and may be wrong.</source>
<extracomment>engine/impact/curve_choice.py</extracomment>
<translation>{0} のHazusの曲線は、ほかの耐震設計レベルの曲線と順序が逆転しており、誤っている可能性があります。</translation>
</message>
<message>
<source>Districts of {0} overlap.</source>
<extracomment>engine/impact/districts.py</extracomment>
<translation>{0} の地区に重なりがあります。</translation>
</message>
<message>
<source>An asset counts in the first.</source>
<extracomment>engine/impact/districts.py</extracomment>
<translation>集計対象は、最初の地区に数えます。</translation>
</message>
<message>
<source>With the profile's rows as steps, the depth at the shoreline is {0} m.</source>
<extracomment>engine/impact/energy_lines.py</extracomment>
<translation>地形断面の行を計算の刻みとすると、汀線での浸水深は{0} mです。</translation>
</message>
<message>
<source>With fine steps it is {0} m.</source>
<extracomment>engine/impact/energy_lines.py</extracomment>
<translation>細かい刻みでは{0} mです。</translation>
</message>
<message>
<source>Give a --step of 0.05 for the second.</source>
<extracomment>engine/impact/energy_lines.py</extracomment>
<translation>後者を得るには、--step に0.05を指定してください。</translation>
</message>
<message>
<source>{0} people are where the flood was not modelled.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0}人は、浸水の計算対象外の場所にいます。</translation>
</message>
<message>
<source>Whether they escape is unknown.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>この人たちが逃げ切れるかどうかは不明です。</translation>
</message>
<message>
<source>{0} people can escape only over land where the flood was not modelled.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0}人は、浸水の計算対象外の陸地を通らなければ避難できません。</translation>
</message>
<message>
<source>Whether they do is unknown.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>逃げ切れるかどうかは不明です。</translation>
</message>
<message>
<source>Give a wider map of the time of flooding.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>より広い範囲の浸水開始時間の地図を指定してください。</translation>
</message>
<message>
<source>{0} people are over {1} m from every road.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0}人は、どの道路からも{1} mを超えて離れています。</translation>
</message>
<message>
<source>Draw their paths, or raise --max-snap.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>その人たちが通る道を描くか、--max-snap を大きくしてください。</translation>
</message>
<message>
<source>{0} people on land that floods join the roads from over {1} m away, and up to {2} m.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>浸水域にいる{0}人は、{1} mを超えて（最大{2} m）離れた場所から道路に出ます。</translation>
</message>
<message>
<source>Check that no water or fence is in their way.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>途中に水域や柵がないことを確認してください。</translation>
</message>
<message>
<source>The people that Evacuate writes have this distance in the field snap_m.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>「道路による避難」が出力する人口のレイヤでは、この距離がフィールド snap_m にあります。</translation>
</message>
<message>
<source>The routes of {0} people lead from dry land through the flood zone to a shelter.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{0}人の経路は、浸水しない陸地から浸水域を通って避難場所へ向かいます。</translation>
</message>
<message>
<source>Give a shelter on their side, or let them stay with --dry-roads-safe.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>その人たちのいる側に避難場所を指定するか、--dry-roads-safe でその場にとどまれるようにしてください。</translation>
</message>
<message>
<source>{0} more people are caught if their walk to the road is counted, and the flood is tested between the roads' vertices too.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>道路まで歩く分を含め、道路の頂点の間でも浸水を判定すると、さらに{0}人が逃げ遅れます。</translation>
</message>
<message>
<source>Give --strict to plan with that rule.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>この条件で計画するには、--strict を指定してください。</translation>
</message>
<message>
<source>{0} people are on {1} m of road near {2}, {3} that leads to no safe place.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>{2}, {3} 付近にある長さ{1} mの道路は安全な場所に通じておらず、そこに{0}人がいます。</translation>
</message>
<message>
<source>They are counted as caught.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>この人たちは逃げ遅れるものとして数えます。</translation>
</message>
<message>
<source>If a junction is missing there, add it, or raise --join-within.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>そこで交差点が欠けている場合は、追加するか、--join-within を大きくしてください。</translation>
</message>
<message>
<source>{0} more people are on {1} other pieces of road that lead to no safe place.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>安全な場所に通じていない道路がほかに{1}か所あり、そこにさらに{0}人がいます。</translation>
</message>
<message>
<source>Those roads have the status no route.</source>
<extracomment>engine/impact/evacuation_checks.py</extracomment>
<translation>それらの道路のステータスは no route です。</translation>
</message>
<message>
<source>{0} rows of {1} have no {2}, so its sums are low.</source>
<extracomment>engine/impact/exposed.py</extracomment>
<translation>{1} の{0}行には {2} がないため、その合計は過小になります。</translation>
</message>
<message>
<source>{range} % of the people on flooded land</source>
<extracomment>engine/impact/exposure_table.py</extracomment>
<translation>人口の{range} %が浸水域内</translation>
</message>
<message>
<source>{range} % of the assets flooded</source>
<extracomment>engine/impact/exposure_table.py</extracomment>
<translation>集計対象の{range} %が浸水</translation>
</message>
<message>
<source>Nothing flooded</source>
<extracomment>engine/impact/exposure_table.py</extracomment>
<translation>浸水するものなし</translation>
</message>
<message>
<source>The floods of scenarios do not mark the sea.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>シナリオの浸水には、海域の区別がありません。</translation>
</message>
<message>
<source>Anything that lies at sea or in the tidal zone is taken to stand on land, with the height of the wave for its flow depth.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>海上や潮間帯にあるものもすべて陸上にあるとみなし、波の高さをその浸水深とします。</translation>
</message>
<message>
<source>Give --dem, so that the shore is known.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>海岸線がわかるように、--dem を指定してください。</translation>
</message>
<message>
<source>The currents come from cells that are coarser than the map's (subgrid ground).</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>流速は、マップより粗いセル（サブグリッド地形）で計算されています。</translation>
</message>
<message>
<source>The fastest flows are too slow there, so the damage is probably too low.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>そこでは最も速い流れが過小になるため、被害もおそらく過小です。</translation>
</message>
<message>
<source>Run the floods without --subgrid, or use fragility curves that need only the depth.</source>
<extracomment>engine/impact/flood_map.py</extracomment>
<translation>--subgrid を使わずに浸水を計算するか、浸水深だけを使うフラジリティ曲線を使用してください。</translation>
</message>
<message>
<source>The time of flooding has no value in {0} % of its cells, which are taken as land that never floods.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>浸水開始時間はセルの{0} %に値がなく、それらのセルは浸水しない陸地とみなします。</translation>
</message>
<message>
<source>If that is right, give --nodata dry.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>それで正しければ、--nodata dry を指定してください。</translation>
</message>
<message>
<source>If they were not modelled, give --nodata unknown.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>それらが計算対象外であれば、--nodata unknown を指定してください。</translation>
</message>
<message>
<source>The latest time of flooding in {0} is {1} s.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>{0} の最も遅い浸水開始時間は{1} sです。</translation>
</message>
<message>
<source>If the raster holds minutes or hours, convert it to seconds.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>ラスタの単位が分または時間であれば、秒に換算してください。</translation>
</message>
<message>
<source>{0} % of the times in {1} are 0, and those cells are taken to flood at once.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>{1} の時間の{0} %は0で、それらのセルは直ちに浸水するとみなします。</translation>
</message>
<message>
<source>If 0 marks dry land, declare it as nodata.</source>
<extracomment>engine/impact/flood_times.py</extracomment>
<translation>0が浸水しない陸地を表す場合は、0をnodataに設定してください。</translation>
</message>
<message>
<source>{low} to {high}</source>
<extracomment>engine/impact/legends.py</extracomment>
<translation>{low}～{high}</translation>
</message>
<message>
<source>No damage</source>
<extracomment>engine/impact/legends.py</extracomment>
<translation>被害なし</translation>
</message>
<message>
<source>{0} rows of {1} have no number of people, and count as nobody.</source>
<extracomment>engine/impact/people.py</extracomment>
<translation>{1} の{0}行には人数がないため、0人として数えます。</translation>
</message>
<message>
<source>{0} people are beyond the map, at sea, or where the flood is not known.</source>
<extracomment>engine/impact/people_on_foot.py</extracomment>
<translation>{0}人は、地図の外、海上、または浸水が不明な場所にいます。</translation>
</message>
<message>
<source>They are counted as unknown, not as safe.</source>
<extracomment>engine/impact/people_on_foot.py</extracomment>
<translation>この人たちは安全とはみなさず、不明として数えます。</translation>
</message>
<message>
<source>The buildings have no values, so each counts as 1.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>建物に価額がないため、各建物を1として数えます。</translation>
</message>
<message>
<source>A loss is then a number of buildings.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>この場合、損失は建物の棟数を表します。</translation>
</message>
<message>
<source>Give --value-field or --value-per-area.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>--value-field または --value-per-area を指定してください。</translation>
</message>
<message>
<source>If the rasters use nodata for dry land, give --nodata-is-dry.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>ラスタが浸水しない陸地をnodataで表している場合は、--nodata-is-dry を指定してください。</translation>
</message>
<message>
<source>Check their places, or compute the floods on finer cells.</source>
<extracomment>engine/impact/portfolio.py</extracomment>
<translation>それらの位置を確認するか、より細かいセルで浸水を計算してください。</translation>
</message>
<message>
<source>These candidates are far from every road, or where the flood was not modelled, and were not tried: {0}.</source>
<extracomment>engine/impact/refuge_sites.py</extracomment>
<translation>次の候補地は、どの道路からも遠いか、浸水の計算対象外の場所にあるため、検討しませんでした：{0}。</translation>
</message>
<message>
<source>These candidates are not on modelled land, and were not tried: {0}.</source>
<extracomment>engine/impact/refuges_on_foot.py</extracomment>
<translation>次の候補地は計算対象の陸地にないため、検討しませんでした：{0}。</translation>
</message>
<message>
<source>Multiply it by the area of a cell, or give a grid of counts.</source>
<extracomment>engine/impact/spreading.py</extracomment>
<translation>セルの面積を掛けるか、人数の格子を指定してください。</translation>
</message>
<message>
<source>{0} is named like a density, but is read as people in each cell.</source>
<extracomment>engine/impact/spreading.py</extracomment>
<translation>{0} は、名前からは密度のように見えますが、セルごとの人数として読み込みます。</translation>
</message>
<message>
<source>The time of flooding seems to have nodata on the sea too, so a pier or a bridge may be taken for a road that never floods.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>浸水開始時間は海上でもnodataのようです。そのため、桟橋や橋が浸水しない道路とみなされるおそれがあります。</translation>
</message>
<message>
<source>{0} dead ends on land that floods are within {1} m of another road, and are not joined to it.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>浸水域にある行き止まり{0}か所は、他の道路から{1} m以内にありますが、接続されていません。</translation>
</message>
<message>
<source>Routes may be longer than they need be.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>経路が必要以上に長くなる可能性があります。</translation>
</message>
<message>
<source>If they are junctions, give --join-within {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>交差点であれば、--join-within {0} を指定してください。</translation>
</message>
<message>
<source>These shelters are too far from every road, and are not used: {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>次の避難場所は、どの道路からも遠すぎるため使いません：{0}。</translation>
</message>
<message>
<source>Draw the paths to them, or raise --max-snap.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>そこへ通じる道を描くか、--max-snap を大きくしてください。</translation>
</message>
<message>
<source>These shelters are up to {0} m from a road, and are joined to it by a straight line: {1}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>次の避難場所は道路から最大{0} m離れており、直線で道路に接続します：{1}。</translation>
</message>
<message>
<source>Check that people can walk there.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>そこを歩いて通れることを確認してください。</translation>
</message>
<message>
<source>The flood is not known at these shelters, which are taken as safe: {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>次の避難場所は、浸水が不明ですが安全とみなします：{0}。</translation>
</message>
<message>
<source>Check that they are on high ground.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>それらが高台にあることを確認してください。</translation>
</message>
<message>
<source>These shelters flood, and are safe only if people can climb above the water there: {0}.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>次の避難場所は浸水するため、水面より高い場所へ上れる場合にだけ安全です：{0}。</translation>
</message>
<message>
<source>Whoever arrives before the water is counted as safe.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>津波より先に着いた人は、全員を安全として数えます。</translation>
</message>
<message>
<source>Remove those on open ground, and give towers and tall buildings as --refuges.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>上れる建物のない場所は除き、タワーや高い建物は --refuges に指定してください。</translation>
</message>
<message>
<source>The DEM has no height for {0} m of the roads that flood, and they are given an even slope.</source>
<extracomment>engine/impact/town.py</extracomment>
<translation>浸水する道路のうち{0} mはDEMに標高がないため、一定の勾配とします。</translation>
</message>
<message>
<source>The DEM has no height for {0} km2 of the flood.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>浸水域のうち{0} km2は、DEMに標高がありません。</translation>
</message>
<message>
<source>That area gets no walking time, and no route crosses it.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>その範囲では徒歩時間を求めず、経路もそこを通りません。</translation>
</message>
<message>
<source>If it is land, add a DEM that covers it.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>そこが陸地であれば、その範囲を覆うDEMを追加してください。</translation>
</message>
<message>
<source>The flood leaves {0} hectares dry that lie between it and the sea, and below its water.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>浸水域と海の間にあり、浸水の水位より低い{0}ヘクタールの土地が、浸水なしになっています。</translation>
</message>
<message>
<source>They are taken as beach, which is not safe.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>これらは海浜とみなし、安全な場所には含めません。</translation>
</message>
<message>
<source>If a wall protects them, give a DEM that shows it.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>防潮堤で守られている場合は、それを表すDEMを指定してください。</translation>
</message>
<message>
<source>These refuges are not on land of the map, and are not used: {0}.</source>
<extracomment>engine/impact/walking_area.py</extracomment>
<translation>次の津波避難施設は、地図の陸地にないため使いません：{0}。</translation>
</message>
<message>
<source>{0} cells below zero run off the DEM without meeting the ocean.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>標高が0未満の{0}個のセルは、海につながらないままDEMの端まで続いています。</translation>
</message>
<message>
<source>They are taken as water, which nobody can cross.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>それらは、渡ることのできない水域とみなします。</translation>
</message>
<message>
<source>If they are land, add a wider DEM.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>陸地であれば、より広い範囲のDEMを追加してください。</translation>
</message>
<message>
<source>The terrain has cells of {0} m, which are too coarse to show banks, ditches and bluffs.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>地形のセルサイズは{0} mで、土手、溝、崖を表すには粗すぎます。</translation>
</message>
<message>
<source>Real walks can take over twice as long.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>実際の徒歩時間は2倍を超えることがあります。</translation>
</message>
<message>
<source>Use a DEM with cells of 1 to 10 m.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>セルサイズが1～10 mのDEMを使ってください。</translation>
</message>
<message>
<source>The land cover has no class for {0} % of the flooded land.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>浸水域の{0} %には、土地被覆の分類がありません。</translation>
</message>
<message>
<source>It is taken to be as slow as sand.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>そこでは、砂地と同じ速度でしか歩けないものとします。</translation>
</message>
<message>
<source>No road of {0} is a bridge or crosses water, so --bridges-out changes nothing.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>{0} には橋も水域を渡る道路もないため、--bridges-out を指定しても何も変わりません。</translation>
</message>
<message>
<source>{0} marks no bridge, so its roads still lead through the barriers.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>{0} には橋の指定がないため、道路は障害物を通り抜けたままです。</translation>
</message>
<message>
<source>If those are rivers, give the roads a field called bridge, with yes for each.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>障害物が河川であれば、道路に bridge というフィールドを追加し、各橋に yes を入れてください。</translation>
</message>
<message>
<source>{0} bridges cross no water that the DEM or the land cover shows, so people can still cross beside them.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>{0}か所の橋は、DEMや土地被覆に示された水域をまたいでいないため、計算では橋の脇を通れてしまいます。</translation>
</message>
<message>
<source>If they span rivers, give those as --barriers.</source>
<extracomment>engine/impact/walking_ground.py</extracomment>
<translation>川に架かる橋であれば、その川を --barriers に指定してください。</translation>
</message>
<message>
<source>The time of flooding is not known for {0} % of the flooded land.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>浸水域の{0} %では、浸水開始時間が不明です。</translation>
</message>
<message>
<source>Routes across that land take the nearest known time.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>そこを通る経路には、最寄りの既知の時間を使います。</translation>
</message>
<message>
<source>From {0} % of the flooded land, the walk ends on a patch of dry ground that is smaller than a hectare.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>浸水域の{0} %では、避難の終点が、1ヘクタール未満の狭い浸水しない陸地になっています。</translation>
</message>
<message>
<source>A slightly higher flood may cover it.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>浸水がわずかに高くなるだけで、そこも水に覆われるおそれがあります。</translation>
</message>
<message>
<source>To lead people past such patches, give --min-safe-area {0}.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>そのような狭い陸地の先まで避難させるには、--min-safe-area {0} を指定してください。</translation>
</message>
<message>
<source>{0} % of the flood's edge borders land that was not modelled.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>浸水域の境界の{0} %は、計算対象外の陸地に接しています。</translation>
</message>
<message>
<source>That land is not counted as safe.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>その陸地は安全とはみなしません。</translation>
</message>
<message>
<source>If the raster's nodata is dry land, give --nodata-is-dry.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>ラスタのnodataが浸水しない陸地であれば、--nodata-is-dry を指定してください。</translation>
</message>
<message>
<source>{0} % of the flooded land is over 1 m deep but never floods in the raster of times.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>浸水域の{0} %は、浸水深が1 mを超えているのに、時間のラスタでは浸水しないことになっています。</translation>
</message>
<message>
<source>It takes the nearest time.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>そこには最寄りの時間を使います。</translation>
</message>
<message>
<source>Give --flood and --flood-time of the same flood.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>--flood と --flood-time には、同じ浸水のものを指定してください。</translation>
</message>
<message>
<source>{0} km2 of the safe ground has a time of flooding, so a larger flood covers it.</source>
<extracomment>engine/impact/walks.py</extracomment>
<translation>安全な場所のうち{0} km2には浸水開始時間があるため、より大きな浸水ではそこも水に覆われます。</translation>
</message>
<message>
<source>ground</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>地盤</translation>
</message>
<message>
<source>water</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>水</translation>
</message>
<message>
<source>energy grade line</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>エネルギー線</translation>
</message>
<message>
<source>inundation limit</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>浸水限界</translation>
</message>
<message>
<source>negative energy</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>負のエネルギー</translation>
</message>
<message>
<source>Energy grade line, after ASCE 7</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>エネルギー線（ASCE 7の方法による）</translation>
</message>
<message>
<source>Transect {name}</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>測線 {name}</translation>
</message>
<message>
<source>elevation (m)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>標高（m）</translation>
</message>
<message>
<source>flow depth (m)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>浸水深（m）</translation>
</message>
<message>
<source>speed (m/s)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>流速（m/s）</translation>
</message>
<message>
<source>distance inland (m)</source>
<extracomment>engine/reports/energy_line_plot.py</extracomment>
<translation>内陸方向の距離（m）</translation>
</message>
<message>
<source>Of {people} people on land that floods, the water catches {caught} if all leave on foot after {delay}.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>全員が{delay}後に徒歩で避難を始めた場合、浸水域にいる{people}人のうち{caught}人が逃げ遅れます。</translation>
</message>
<message>
<source>For {count} people the outcome is not known.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>{count}人については、避難の成否が不明です。</translation>
</message>
<message>
<source>The longest walk to safe ground takes {time}.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>安全な場所までの徒歩時間は、最長で{time}です。</translation>
</message>
<message>
<source>That the water comes after {time} is an assumption.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>津波が{time}後に来るというのは仮定です。</translation>
</message>
<message>
<source>The plan is for the {years}-year flood. Rarer floods reach farther.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>この計画は、再現期間{years}年の浸水を対象としています。よりまれな浸水は、さらに奥まで及びます。</translation>
</message>
<message>
<source>People walk at {speed} m/s on a level road, and more slowly uphill.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>歩く速さは平坦な道路で{speed} m/sとし、上り坂ではそれより遅くなります。</translation>
</message>
<message>
<source>Crowds, cars, debris, darkness and visitors are left out.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>混雑、自動車、がれき、暗さ、来訪者は考慮していません。</translation>
</message>
<message>
<source>It floods</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>浸水あり</translation>
</message>
<message>
<source>not modelled</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>計算対象外</translation>
</message>
<message>
<source>Far from the roads</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>道路から遠い</translation>
</message>
<message>
<source>Shelter</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>避難場所</translation>
</message>
<message>
<source>People who head for it</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>そこへ向かう人数</translation>
</message>
<message>
<source>Cut off</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>孤立</translation>
</message>
<message>
<source>Walk (min)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>徒歩時間（分）</translation>
</message>
<message>
<source>Area (km²)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>面積（km²）</translation>
</message>
<message>
<source>These are the quickest walks to any dry land or refuge, across country too.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>浸水しない陸地または津波避難施設まで、道路以外も通って最も早く着く場合の徒歩時間です。</translation>
</message>
<message>
<source>Walking times</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>徒歩時間</translation>
</message>
<message>
<source>These people keep to the roads. The best route is the one that they can take latest. It can be longer than the shortest, which may flood early.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>ここでは、人は道路だけを通るものとします。最良の経路とは、最も遅く出発できる経路です。最短の経路は早く浸水することがあるため、最良の経路の方が長くなる場合があります。</translation>
</message>
<message>
<source>The bridges are out.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>橋は通れないものとしています。</translation>
</message>
<message>
<source>On land that floods</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>浸水域にいる</translation>
</message>
<message>
<source>Caught on the best route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>最良の経路で逃げ遅れる</translation>
</message>
<message>
<source>Caught on the shortest route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>最短の経路で逃げ遅れる</translation>
</message>
<message>
<source>Caught if some leave a few minutes later</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>一部の人の出発が数分遅い場合に逃げ遅れる</translation>
</message>
<message>
<source>With no route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>経路がない</translation>
</message>
<message>
<source>Outcome not known</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>避難の成否が不明</translation>
</message>
<message>
<source>By road</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>道路による避難</translation>
</message>
<message>
<source>These refuges do not exist. Each is the place where one more would save the most people. An engineer must check each site.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>これらの津波避難施設は実在しません。それぞれ、施設を1つ追加したときに最も多くの人が助かる場所です。各地点は技術者が確認する必要があります。</translation>
</message>
<message>
<source>People who go there</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>そこへ避難する人数</translation>
</message>
<message>
<source>Longest walk (min)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>最長の徒歩時間（分）</translation>
</message>
<message>
<source>Proposed refuges</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>津波避難施設の案</translation>
</message>
<message>
<source>No new refuge would save anyone.</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>津波避難施設を新設しても、助かる人は増えません。</translation>
</message>
<message>
<source>Not assessed</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>未評価</translation>
</message>
<message>
<source>Land</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>陸上</translation>
</message>
<message>
<source>Road</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>道路</translation>
</message>
<message>
<source>Main route</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>主な避難経路</translation>
</message>
<message>
<source>Main route, too slow</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>主な避難経路（間に合わない）</translation>
</message>
<message>
<source>Shelter that may flood</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>浸水のおそれがある避難場所</translation>
</message>
<message>
<source>Proposed refuge</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>津波避難施設の案</translation>
</message>
<message>
<source>Walk to safety (min)</source>
<extracomment>engine/reports/evacuation_sections.py</extracomment>
<translation>安全な場所までの徒歩時間（分）</translation>
</message>
<message>
<source>{years}-year flood</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>再現期間{years}年の浸水</translation>
</message>
<message>
<source>Where the depth is not known</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>浸水深が不明な場所</translation>
</message>
<message>
<source>All, wet or dry</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>全体（浸水の有無を問わない）</translation>
</message>
<message>
<source>The table gives what lies on flooded land. A map for a return period joins many tsunamis, so one tsunami may reach only a part of it. A building counts if the water touches it.</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>この表は、浸水域内にあるものを示します。再現期間ごとの地図は多数の津波を合わせたものなので、1回の津波はその一部にしか達しないことがあります。建物は、水が少しでも触れれば数えます。</translation>
</message>
<message>
<source>{flood}, by depth</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>{flood}（浸水深別）</translation>
</message>
<message>
<source>{flood}, by district</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>{flood}（地区別）</translation>
</message>
<message>
<source>District</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>地区</translation>
</message>
<message>
<source>number</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>件数</translation>
</message>
<message>
<source>people</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>人数</translation>
</message>
<message>
<source>value</source>
<extracomment>engine/reports/exposure_sections.py</extracomment>
<translation>価額</translation>
</message>
<message>
<source>Method and limits</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>手法と限界</translation>
</message>
<message>
<source>Subject</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>項目</translation>
</message>
<message>
<source>What was done or assumed</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>実施内容と仮定</translation>
</message>
<message>
<source>The chance that a tsunami, arriving at a random time, meets a tide above each level.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>任意の時刻に来る津波が、各水位より高い潮位と重なる確率です。</translation>
</message>
<message>
<source>Dashed lines are for the lowest tide that it meets.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>破線は、津波と重なる最も低い潮位の場合です。</translation>
</message>
<message>
<source>The error of the shortcuts</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>簡略化による誤差</translation>
</message>
<message>
<source>The floods were computed with shortcuts, whose error was not measured here.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>浸水は簡略化して計算しました。その誤差は、ここでは測定していません。</translation>
</message>
<message>
<source>The floods were computed with shortcuts, such as coarse cells. These scenarios were also run whole, on the DEM's own cells. Overlap is the land that both runs flood, divided by the land that either floods. A negative error means that the maps show too little.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>浸水は、粗いセルを使うなどの簡略化をして計算しました。以下のシナリオでは、DEM本来のセルで簡略化なしの計算も行いました。重なり率は、両方の計算で浸水する陸地の面積を、少なくとも一方で浸水する陸地の面積で割った値です。誤差が負の場合、地図は過小評価になっています。</translation>
</message>
<message>
<source>Scenario</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>シナリオ</translation>
</message>
<message>
<source>Tide (m)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>潮位（m）</translation>
</message>
<message>
<source>Flooded in the whole run (km²)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>簡略化なしの浸水面積（km²）</translation>
</message>
<message>
<source>With shortcuts (km²)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>簡略化あり（km²）</translation>
</message>
<message>
<source>Overlap</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>重なり率</translation>
</message>
<message>
<source>Mean depth (m)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>平均浸水深（m）</translation>
</message>
<message>
<source>Its error (m)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>その誤差（m）</translation>
</message>
<message>
<source>Usual error of the time of flooding (s)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>浸水開始時間の代表的な誤差（s）</translation>
</message>
<message>
<source>Weight (per year)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>重み（1年あたり）</translation>
</message>
<message>
<source>Made from</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>元データ</translation>
</message>
<message>
<source>never</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>発生しない</translation>
</message>
<message>
<source>A sampled scenario stands for many earthquakes. Its weight is not how often it happens, and the weights of a small sample add up only roughly to their source's rate.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>抽出したシナリオは、多数の地震を代表しています。その重みはそのシナリオ自体の発生頻度ではなく、抽出数が少ない場合、重みの合計は波源の発生頻度とおおよそしか一致しません。</translation>
</message>
<message>
<source>Branch</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>分岐</translation>
</message>
<message>
<source>Weight</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>重み</translation>
</message>
<message>
<source>The maps are those of the weighted mean of {count} branches. The table gives each event's return period in years.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>地図は{count}個の分岐の加重平均です。表は各イベントの再現期間（年）を示します。</translation>
</message>
<message>
<source>Alternative rates (logic tree)</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>発生頻度の選択肢（ロジックツリー）</translation>
</message>
<message>
<source>The maps have cells of {size} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>地図のセルサイズは{size} mです。</translation>
</message>
<message>
<source>The finest DEM has cells of {size} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>最も細かいDEMのセルサイズは{size} mです。</translation>
</message>
<message>
<source>The elevations come from {files}.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>標高の出典は {files} です。</translation>
</message>
<message>
<source>Ground that sinks in the earthquake is shown unmoved, under a higher sea.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>地震で沈降する地盤は元の高さのまま示し、その分だけ海面を高くしています。</translation>
</message>
<message>
<source>Mean sea level is at {level} m in their datum.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>平均海面は、その基準面から{level} mです。</translation>
</message>
<message>
<source>The curves are computed at {count} levels up to {top}, and are linear between them. So a map can be off by up to one step.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>曲線は{top}までの{count}個のレベルで計算し、その間は直線で補間しています。このため、地図には最大で1段階分のずれがありえます。</translation>
</message>
<message>
<source>Maps</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>地図</translation>
</message>
<message>
<source>Gaps in the rasters of other models were read as dry land.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>他のモデルのラスタの欠損は、浸水なしとして扱いました。</translation>
</message>
<message>
<source>Flooding</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>浸水</translation>
</message>
<message>
<source>The study combines {count} scenarios by their rates. Tsunamis from sources that it does not list are left out. The choice of the sources and of their rates is usually the largest uncertainty.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>この検討では、{count}個のシナリオを発生頻度に応じて統合しています。記載のない波源の津波は含みません。通常、最大の不確実性は波源とその発生頻度の選び方にあります。</translation>
</message>
<message>
<source>The zones hold no landslides or volcanoes, and few crustal faults.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>活動域は地すべりや火山を含まず、地殻内の断層もほとんど含みません。</translation>
</message>
<message>
<source>Each landslide is a rigid mound with an assumed size and motion. Real landslides deform, and their waves may differ by several times.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>各地すべりは、大きさと運動を仮定した剛体の土塊としています。実際の地すべりは変形するため、波の大きさが数倍異なることがあります。</translation>
</message>
<message>
<source>Events are independent, and their chance does not depend on the time since the last.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>イベントは互いに独立で、その確率は前回からの経過時間によりません。</translation>
</message>
<message>
<source>Each happens at most once a year.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>それぞれの発生は年に1回までとします。</translation>
</message>
<message>
<source>A 2D shallow-water model followed each tsunami from its source onto the land.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>2次元の浅水モデルで、各津波を波源から陸上まで計算しました。</translation>
</message>
<message>
<source>Run-up was computed on 1D transects across the coast, and the flood was mapped between them. That omits refraction, focusing and flow along the shore.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>海岸を横切る1次元の測線で遡上を計算し、測線の間の浸水を地図にしました。屈折、波の集中、海岸沿いの流れは考慮していません。</translation>
</message>
<message>
<source>Floods from another model were used as they were given.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>他のモデルによる浸水は、そのまま使いました。</translation>
</message>
<message>
<source>Debris and erosion are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>漂流物と侵食は考慮していません。</translation>
</message>
<message>
<source>Debris, erosion and the failure of defences are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>漂流物、侵食、防護施設の破壊は含みません。</translation>
</message>
<message>
<source>The walls and levees of {file} act as weirs, and move with the ground.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>{file} の防潮堤・堤防は堰として働き、地盤とともに変位します。</translation>
</message>
<message>
<source>The map has {length} m of them, with crests from {low} to {high} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>地図内の延長は{length} mで、天端高は{low}～{high} mです。</translation>
</message>
<message>
<source>The map has {length} m of them, with a crest at {low} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>地図内の延長は{length} mで、天端高は{low} mです。</translation>
</message>
<message>
<source>Features that lack a line or a crest, {left_out} in all, are left out.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>ラインまたは天端高のない地物（計{left_out}件）は除外しています。</translation>
</message>
<message>
<source>They are assumed to hold, even when overtopped. If one fails, more may flood.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>堤防は、越流しても決壊しないと仮定しています。決壊した場合は、浸水がさらに広がることがあります。</translation>
</message>
<message>
<source>They are assumed to fail where the water is more than {depth} m over the crest.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>堤防は、天端上の水深が{depth} mを超えた箇所で決壊すると仮定しています。</translation>
</message>
<message>
<source>They are assumed to fail where water comes over them.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>堤防は、越流した箇所で決壊すると仮定しています。</translation>
</message>
<message>
<source>Water overtops them in {floods_over} of the {floods} floods, along {length} m.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>浸水計算{floods}件のうち{floods_over}件で、延長{length} mにわたって越流します。</translation>
</message>
<message>
<source>No flood overtops them.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>どの浸水計算でも越流しません。</translation>
</message>
<message>
<source>Damage by the earthquake, open gates and culverts are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>地震による損傷、開いた水門や陸閘、暗渠は考慮していません。</translation>
</message>
<message>
<source>That holds for only {count} of the {total} floods.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>これが当てはまるのは、{total}件の浸水計算のうち{count}件のみです。</translation>
</message>
<message>
<source>The horizontal motion of the sea floor's slopes is included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>海底斜面の水平変位を考慮しています。</translation>
</message>
<message>
<source>The initial sea surface is smoothed by Kajiura's filter.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>海面の初期水位は、梶浦フィルタで平滑化しています。</translation>
</message>
<message>
<source>Faults rupture over the times that their files state.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>断層の破壊は、各ファイルに記載された時間に従って進行します。</translation>
</message>
<message>
<source>The elastic Earth and the compression of sea water slow the waves.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>地球の弾性と海水の圧縮により、波の伝播が遅くなります。</translation>
</message>
<message>
<source>The 2D model includes dispersion and breaking.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>2次元モデルでは、分散性と砕波を考慮しています。</translation>
</message>
<message>
<source>The 2D model uses second-order advection, which keeps eddies longer.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>2次元モデルでは、渦がより長く持続する2次精度の移流項を使っています。</translation>
</message>
<message>
<source>The cells of the 2D model are coarser than those of the maps, and keep the DEM's volumes and crests (subgrid ground). This lowers the fastest currents.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>2次元モデルのセルは地図のセルより粗いものの、DEMの体積と天端高を保っています（サブグリッド地形）。セルが粗いため、最大流速は小さめになります。</translation>
</message>
<message>
<source>Dispersion is not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>分散性は考慮していません。</translation>
</message>
<message>
<source>No tide was given, so each tsunami meets a still sea, at {levels} m above mean sea level. A higher tide would flood more than the maps show.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>潮汐の指定がないため、どの津波でも海面は平均海面上{levels} mで一定としています。潮位がこれより高いと、浸水は地図より大きくなります。</translation>
</message>
<message>
<source>The floods were computed at tides of {levels} m above mean sea level, and weighted by the chance of each tide.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>浸水は平均海面上{levels} mの潮位で計算し、各潮位の確率で重み付けしました。</translation>
</message>
<message>
<source>Beyond those, the water level follows the tide.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>その範囲外では、水位は潮位に合わせて変わるものとします。</translation>
</message>
<message>
<source>Beyond those, the last values hold.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>その範囲外では、端の値をそのまま使います。</translation>
</message>
<message>
<source>A sea-level rise of {rise} m is included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>{rise} mの海面上昇を含みます。</translation>
</message>
<message>
<source>No sea-level rise is included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>海面上昇は含みません。</translation>
</message>
<message>
<source>Storm surges and wind waves are not included.</source>
<extracomment>engine/reports/hazard_basis.py</extracomment>
<translation>高潮と風波は含みません。</translation>
</message>
<message>
<source>SCREENING: not for design or evacuation maps</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>概略評価：設計や避難地図には使用不可</translation>
</message>
<message>
<source>It shows whether a full study is needed. Do not use it for design or for evacuation maps.</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>本格的な検討が必要かどうかを示します。設計や避難地図には使わないでください。</translation>
</message>
<message>
<source>Provisional</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>暫定</translation>
</message>
<message>
<source>Sea floor</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>海底</translation>
</message>
<message>
<source>Vertical datum</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>高さの基準面</translation>
</message>
<message>
<source>Sources and rates</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>波源と発生頻度</translation>
</message>
<message>
<source>Sample of scenarios</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>シナリオの標本</translation>
</message>
<message>
<source>A study has the grade of its weakest input. A screening shows whether a full study is needed. A provisional study has a known gap, which its users must allow for. The grade judges the inputs alone, and does not replace a review of the results.</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>検討の等級は、最も弱い入力の等級で決まります。概略評価は、本格的な検討が必要かどうかを示します。暫定の検討には既知の不足があり、利用者はそれを考慮する必要があります。等級は入力だけを判定するもので、結果の照査の代わりにはなりません。</translation>
</message>
<message>
<source>Input</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>入力</translation>
</message>
<message>
<source>Why</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>理由</translation>
</message>
<message>
<source>What would raise it</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>等級を上げる方法</translation>
</message>
<message>
<source>Grade: {level}</source>
<extracomment>engine/reports/hazard_grade.py</extracomment>
<translation>等級：{level}</translation>
</message>
<message>
<source>Depth on land (m)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>陸上の浸水深（m）</translation>
</message>
<message>
<source>Depth, or level at sea (m)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>浸水深、海上は水位（m）</translation>
</message>
<message>
<source>Water level (m)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>水位（m）</translation>
</message>
<message>
<source>Speed (m/s)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>流速（m/s）</translation>
</message>
<message>
<source>Momentum flux (m³/s²)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>運動量フラックス（m³/s²）</translation>
</message>
<message>
<source>Under {level}, or not modelled</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>{level}未満または計算対象外</translation>
</message>
<message>
<source>Close-up</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>拡大図</translation>
</message>
<message>
<source>on land, and at sea</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>陸上と海上</translation>
</message>
<message>
<source>Dry in all scenarios</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>すべてのシナリオで浸水なし</translation>
</message>
<message>
<source>Earliest flooding (min)</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>最短の浸水開始時間（分）</translation>
</message>
<message>
<source>Only in rarer floods</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>よりまれな浸水のみ</translation>
</message>
<message>
<source>Not sensitive</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>影響は小さい</translation>
</message>
<message>
<source>Sensitive</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>影響が大きい</translation>
</message>
<message>
<source>Cross-section</source>
<extracomment>engine/reports/hazard_maps.py</extracomment>
<translation>断面</translation>
</message>
<message>
<source>Not computed: the scenarios' files were not found.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>シナリオのファイルが見つからず、計算していません。</translation>
</message>
<message>
<source>By source: {shares}.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>波源別では{shares}です。</translation>
</message>
<message>
<source>By magnitude: {shares}.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>マグニチュード別では{shares}です。</translation>
</message>
<message>
<source>The curves do not record their sources.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>曲線には波源が記録されていません。</translation>
</message>
<message>
<source>The table gives the size of each source, and the average time between its events.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>表は、各波源の規模と平均発生間隔を示します。</translation>
</message>
<message>
<source>The rates of a zone are those of all its earthquakes. The scenarios are a weighted sample of them.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>活動域の発生頻度は、そのすべての地震についての値です。シナリオは、そこから重み付きで抽出したものです。</translation>
</message>
<message>
<source>Source</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>波源</translation>
</message>
<message>
<source>Their shares of the tsunamis that reach each map's value, averaged over its flooded land.</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>各マップの値に達する津波に対するそれぞれの寄与率を、そのマップの浸水域で平均したものです。</translation>
</message>
<message>
<source>Which sources make each map</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>各地図に寄与する波源</translation>
</message>
<message>
<source>Which magnitudes make each map</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>各地図に寄与するマグニチュード</translation>
</message>
<message>
<source>Magnitude</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>マグニチュード</translation>
</message>
<message>
<source>once in {years} years</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>{years}年に1回</translation>
</message>
<message>
<source>Other sources</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>その他の波源</translation>
</message>
<message>
<source>Landslide of {volume} million m3</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>体積{volume}百万m3の地すべり</translation>
</message>
<message>
<source>Offshore wave of {height} m</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>沖合で{height} mの波</translation>
</message>
<message>
<source>Group</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>グループ</translation>
</message>
<message>
<source>Size</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>規模</translation>
</message>
<message>
<source>Uncertain rates (full range)</source>
<extracomment>engine/reports/hazard_origins.py</extracomment>
<translation>発生頻度の不確かさ（全範囲）</translation>
</message>
<message>
<source>The {0}-year map is sensitive to the rates.</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>再現期間{0}年の地図は、発生頻度の影響を大きく受けます。</translation>
</message>
<message>
<source>If tsunamis are {0} more frequent, it covers {1} km².</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>津波の発生頻度が{0}高くなると、浸水域は{1} km²になります。</translation>
</message>
<message>
<source>On {0} km² of that, such a small change wets dry land or more than doubles the value.</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>そのうち{0} km²では、このわずかな変化で、浸水しなかった陸地が浸水するか、値が2倍を超えます。</translation>
</message>
<message>
<source>Do not plan from that map alone.</source>
<extracomment>engine/reports/hazard_overview.py</extracomment>
<translation>このマップだけに基づいて計画を立てないでください。</translation>
</message>
<message>
<source>Chance in 50 years</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>50年間の確率</translation>
</message>
<message>
<source>Each map shows the value that tsunamis exceed at each place, on average, once in its return period. The table gives the area of each class in km².</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>各地図は、それぞれの場所で津波が再現期間に平均1回超える値を示します。表は区分ごとの面積（km²）です。</translation>
</message>
<message>
<source>Depth is measured from the ground.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>浸水深は地面から測ります。</translation>
</message>
<message>
<source>The tide alone covers {area} km². That tidal zone is not counted as flooded.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>潮汐だけで{area} km²が水に覆われます。この潮間帯は浸水域に含めません。</translation>
</message>
<message>
<source>The {area} km² in grey were not modelled, and may flood too.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>灰色の{area} km²は計算対象外で、浸水する可能性があります。</translation>
</message>
<message>
<source>The average time between floods at each place. This shows the rarer floods too.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>各場所の平均浸水間隔です。よりまれな浸水も示しています。</translation>
</message>
<message>
<source>Only values over {level} count.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>{level}を超える値だけを数えます。</translation>
</message>
<message>
<source>How often each place floods</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>各場所の浸水頻度</translation>
</message>
<message>
<source>Not computed: currents need 2D floods and curves of speed.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>計算していません。流れには2次元の浸水計算と流速の曲線が必要です。</translation>
</message>
<message>
<source>Median on land (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>陸上の中央値（m/s）</translation>
</message>
<message>
<source>Greatest on land (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>陸上の最大値（m/s）</translation>
</message>
<message>
<source>Median at sea (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>海上の中央値（m/s）</translation>
</message>
<message>
<source>Greatest at sea (m/s)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>海上の最大値（m/s）</translation>
</message>
<message>
<source>The speed that is exceeded once in each return period, at sea and on the land that the flood map shows as wet. Tidal currents are not included. Eddies and jets need fine cells, so the speeds in a harbour can be higher.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>海上と浸水図の浸水域で、各再現期間に1回超える流速です。潮流は含みません。渦や噴流の再現には細かいセルが必要なため、港内の流速はこれより大きいことがあります。</translation>
</message>
<message>
<source>The map shows the earliest time after the earthquake at which any scenario floods each place to {depth} m. Distant sources take hours. The first wave is often not the highest.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>地図は、地震発生から各場所が深さ{depth} mまで浸水するまでの、全シナリオで最短の時間を示します。遠い波源では数時間かかります。第1波が最大でないこともよくあります。</translation>
</message>
<message>
<source>First wave (min)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>第1波（分）</translation>
</message>
<message>
<source>Peak of that flood (min)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>その浸水のピーク（分）</translation>
</message>
<message>
<source>Its scenario</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>そのシナリオ</translation>
</message>
<message>
<source>Greatest drawdown (m)</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>最大水位低下量（m）</translation>
</message>
<message>
<source>Drawdown is how far the sea falls below its still level.</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>水位低下量は、海面が静水位からどれだけ下がるかを表します。</translation>
</message>
<message>
<source>Times at the sites</source>
<extracomment>engine/reports/hazard_page.py</extracomment>
<translation>対象地点での時間</translation>
</message>
<message>
<source>The lines {0} of {1} lie outside the curves.</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>{1} のライン {0} は、曲線の範囲外にあります。</translation>
</message>
<message>
<source>Flooded most often</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>浸水頻度が高い地点</translation>
</message>
<message>
<source>Flooded less often</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>浸水頻度が中程度の地点</translation>
</message>
<message>
<source>Flooded least often</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>浸水頻度が低い地点</translation>
</message>
<message>
<source>At sea</source>
<extracomment>engine/reports/hazard_places.py</extracomment>
<translation>海上</translation>
</message>
<message>
<source>No scenario reaches it</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>到達するシナリオなし</translation>
</message>
<message>
<source>Median</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>中央値</translation>
</message>
<message>
<source>Range of the scenarios</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>シナリオの範囲</translation>
</message>
<message>
<source>Computed tides</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>計算した潮位</translation>
</message>
<message>
<source>Chance of a higher tide</source>
<extracomment>engine/reports/hazard_plots.py</extracomment>
<translation>潮位の超過確率</translation>
</message>
<message>
<source>The page cannot show that branch.</source>
<extracomment>engine/reports/hazard_samples.py</extracomment>
<translation>このページには、その分岐を表示できません。</translation>
</message>
<message>
<source>No scenario reaches the land.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>陸地に達するシナリオはありません。</translation>
</message>
<message>
<source>The table gives each site's value on each map.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>表は、各地図での各地点の値を示します。</translation>
</message>
<message>
<source>On land that is the depth. At sea it is the water level in the DEM's datum.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>陸上では浸水深です。海上ではDEMの基準面からの水位です。</translation>
</message>
<message>
<source>In brackets: {range}.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>括弧内は{range}です。</translation>
</message>
<message>
<source>Sources at each site</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>地点別の波源</translation>
</message>
<message>
<source>A curve gives the chance in one year that a tsunami exceeds each value at the site.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>曲線は、その地点で津波が1年間に各値を超える確率を示します。</translation>
</message>
<message>
<source>The dots are the values of the table.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>点は表の値を示します。</translation>
</message>
<message>
<source>A cut along a line on the map 'How often each place floods', starting at its name. The upper plot shows each flood along it. The lower plot shows the chance in one year that each value is exceeded there.</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>地図「各場所の浸水頻度」上の線に沿った断面で、線の名前がある側が起点です。上のグラフは、線に沿った各浸水を示します。下のグラフは、その場所で1年間に各値を超える確率を示します。</translation>
</message>
<message>
<source>Longitude</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>経度</translation>
</message>
<message>
<source>Latitude</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>緯度</translation>
</message>
<message>
<source>Years between floods</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>浸水間隔（年）</translation>
</message>
<message>
<source>no scenario</source>
<extracomment>engine/reports/hazard_sites.py</extracomment>
<translation>該当シナリオなし</translation>
</message>
<message>
<source>So the page cannot show the ground; give --dem.</source>
<extracomment>engine/reports/hazard_sources.py</extracomment>
<translation>このため、ページに地形を表示できません。--dem を指定してください。</translation>
</message>
<message>
<source>The scenario rasters have changed since the curves were made.</source>
<extracomment>engine/reports/hazard_sources.py</extracomment>
<translation>曲線の作成後に、シナリオのラスタが変更されています。</translation>
</message>
<message>
<source>Sampling error (95%)</source>
<extracomment>engine/reports/hazard_spread.py</extracomment>
<translation>標本誤差（95%）</translation>
</message>
<message>
<source>Uncertain rates (percentiles {low} to {high})</source>
<extracomment>engine/reports/hazard_spread.py</extracomment>
<translation>発生頻度の不確かさ（{low}～{high}パーセンタイル）</translation>
</message>
<message>
<source>The page cannot show the uncertainty.</source>
<extracomment>engine/reports/hazard_spread.py</extracomment>
<translation>このページには、不確実性を表示できません。</translation>
</message>
<message>
<source>This page describes the {years}-year flood: at each place, the flood that tsunamis exceed once in {years} years on average. The chance of that in 50 years is {chance}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>このページでは、再現期間{years}年の浸水について説明します。これは、各場所で津波が平均して{years}年に1回上回る浸水です。50年間にそれが起こる確率は{chance}です。</translation>
</message>
<message>
<source>How deep?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>深さは？</translation>
</message>
<message>
<source>How strong?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>強さは？</translation>
</message>
<message>
<source>How far?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>どこまで？</translation>
</message>
<message>
<source>How soon?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>いつ来る？</translation>
</message>
<message>
<source>How sure?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>確かさは？</translation>
</message>
<message>
<source>From where?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>どこから？</translation>
</message>
<message>
<source>Who gets out?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>逃げ切れるのは？</translation>
</message>
<message>
<source>What does it cost?</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>損失は？</translation>
</message>
<message>
<source>Summary</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>概要</translation>
</message>
<message>
<source>It is neither one tsunami nor the worst case.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>これは1回の津波を表すものでも、最悪の場合を表すものでもありません。</translation>
</message>
<message>
<source>This map rests on one scenario, {name}, and is only as good as that assumption.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>この地図は1つのシナリオ {name} だけに基づいており、その信頼性はこの想定の妥当性で決まります。</translation>
</message>
<message>
<source>It is the study's largest flood, but a real tsunami can be larger.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>これはこの検討で最大の浸水ですが、実際の津波はさらに大きくなることがあります。</translation>
</message>
<message>
<source>Not computed: the 1D transect model gives no times.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>1次元の測線モデルでは時間が求まらず、計算していません。</translation>
</message>
<message>
<source>Not computed: the scenarios have no times of flooding.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>シナリオに浸水開始時間がなく、計算していません。</translation>
</message>
<message>
<source>No scenario floods land to a depth of {depth} m.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>陸地が深さ{depth} mまで浸水するシナリオはありません。</translation>
</message>
<message>
<source>In the quickest scenarios, a tenth of the land that can flood is {depth} m under water {tenth} after the earthquake, and half of it after {half}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>最も早いシナリオでは、浸水しうる陸地の10分の1が地震の{tenth}後に、半分が{half}後に、浸水深{depth} mに達します。</translation>
</message>
<message>
<source>The lowest shore floods at once, because the earthquake lowers the ground. In the extreme scenario it sinks by {depth} m.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>地震で地盤が沈降するため、海岸の最も低い場所は直ちに浸水します。最も極端なシナリオでは{depth} m沈降します。</translation>
</message>
<message>
<source>The first land floods after {time}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>陸地の浸水は{time}後に始まります。</translation>
</message>
<message>
<source>This coast is invented. Do not plan from this report.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>この海岸は架空のものです。このレポートを計画に使わないでください。</translation>
</message>
<message>
<source>This shows {part} alone, and not the mean hazard.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>これは {part} だけの結果で、平均のハザードではありません。</translation>
</message>
<message>
<source>Nothing is flooded at this return period.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>この再現期間では浸水しません。</translation>
</message>
<message>
<source>Up to {most} m on land. The water is over {median} m deep on half of the flooded land.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>陸上で最大{most} mです。浸水域の半分で深さが{median} mを超えます。</translation>
</message>
<message>
<source>{quantity}: up to {most}, and over {median} on half of the area.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>{quantity}は最大{most}で、面積の半分で{median}を超えます。</translation>
</message>
<message>
<source>{area} km² of that land lie up to {below} m below sea level in the elevation data, with water up to {most} m deep. That may be a basin or an error of the data.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>その陸地のうち{area} km²は、標高データでは海面より最大{below} m低く、浸水深は最大{most} mです。くぼ地か、データの誤りの可能性があります。</translation>
</message>
<message>
<source>The other depths on this page leave it out.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>このページのほかの浸水深には、その範囲を含めていません。</translation>
</message>
<message>
<source>{area} km² of land exceed {level}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>陸地の{area} km²で{level}を超えます。</translation>
</message>
<message>
<source>{area} km² of land and sea exceed {level}.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>陸と海の{area} km²で{level}を超えます。</translation>
</message>
<message>
<source>It covers {area} km² of land.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>陸地の{area} km²が浸水します。</translation>
</message>
<message>
<source>It reaches {distance} m inland from the high-tide line.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>満潮時の海岸線から{distance} m内陸まで達します。</translation>
</message>
<message>
<source>There it leaves the modelled area, so it may reach farther.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>そこで計算範囲の外に出るため、さらに奥まで達する可能性があります。</translation>
</message>
<message>
<source>Land that is dry here is not safe: rarer tsunamis in the study reach {area} km², or {share} of the modelled land. The land that they add floods once in {years} years.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>ここで浸水しない陸地も、安全というわけではありません。この検討のよりまれな津波は、{area} km²（計算対象の陸地の{share}）に達します。それによって加わる陸地が浸水するのは、{years}年に1回です。</translation>
</message>
<message>
<source>Few scenarios were drawn, so the maps are rough.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>抽出したシナリオが少ないため、地図は大まかなものです。</translation>
</message>
<message>
<source>Another sample of scenarios could give {range} km² (95% interval).</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>シナリオを抽出し直すと、{range} km²になりえます（95%区間）。</translation>
</message>
<message>
<source>The uncertain rates of the sources allow {range} km².</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>波源の発生頻度が不確かなため、{range} km²の幅があります。</translation>
</message>
<message>
<source>The uncertain rates of the sources allow {range} km² (percentiles {low} to {high}).</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>波源の発生頻度が不確かなため、{range} km²の幅があります（{low}～{high}パーセンタイル）。</translation>
</message>
<message>
<source>A sampling error was not computed.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>標本誤差は計算していません。</translation>
</message>
<message>
<source>The uncertainty of the sources' rates was not computed.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>波源の発生頻度の不確実性は計算していません。</translation>
</message>
<message>
<source>The chance of a higher tide is not included.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>潮位がより高くなる可能性は含みません。</translation>
</message>
<message>
<source>The floods come from a 1D model, which can be far off in bays.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>浸水は1次元モデルによるもので、湾では大きく外れることがあります。</translation>
</message>
<message>
<source>Errors of the terrain and of the flow model are not included.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>地形と流れのモデルの誤差は含みません。</translation>
</message>
<message>
<source>The elevation data have cells of {coarse} m, so the {fine} m cells add no detail.</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>標高データのセルサイズは{coarse} mのため、{fine} mのセルを使っても、それ以上詳しくはなりません。</translation>
</message>
<message>
<source>Greatest depth (m)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>最大浸水深（m）</translation>
</message>
<message>
<source>Greatest value ({unit})</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>最大値（{unit}）</translation>
</message>
<message>
<source>Farthest inland (m)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>最大浸水距離（m）</translation>
</message>
<message>
<source>Flooded land (km²)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>浸水域（km²）</translation>
</message>
<message>
<source>Land and sea (km²)</source>
<extracomment>engine/reports/hazard_summary.py</extracomment>
<translation>陸と海（km²）</translation>
</message>
<message>
<source>So the page cannot show the times of flooding.</source>
<extracomment>engine/reports/hazard_times.py</extracomment>
<translation>このため、ページに浸水開始時間を表示できません。</translation>
</message>
<message>
<source>The scenarios are a random sample, so another sample would give other maps. The sampling error shows by how much, and more scenarios make it smaller.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>シナリオは無作為に抽出しているため、抽出し直すと地図も変わります。標本誤差はその程度を示し、シナリオを増やすと小さくなります。</translation>
</message>
<message>
<source>Nobody knows exactly how often each source makes a tsunami, so the study weighs many possible rates. The range from those uncertain rates is given too.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>各波源がどのくらいの頻度で津波を起こすかは正確にはわからないため、この検討では、考えられる多数の発生頻度に重みを付けて考慮しています。発生頻度の不確かさによる幅も示します。</translation>
</message>
<message>
<source>How sure the maps are</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>地図の確かさ</translation>
</message>
<message>
<source>Only one scenario</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>シナリオが1つだけ</translation>
</message>
<message>
<source>Too few scenarios</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>シナリオが少なすぎる</translation>
</message>
<message>
<source>No flood</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>浸水なし</translation>
</message>
<message>
<source>Area at lower rates (km²)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>頻度を下げた面積（km²）</translation>
</message>
<message>
<source>Area at higher rates (km²)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>頻度を上げた面積（km²）</translation>
</message>
<message>
<source>Sensitive area (km²)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>影響が大きい面積（km²）</translation>
</message>
<message>
<source>Verdict</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>判定</translation>
</message>
<message>
<source>A map leaves out every tsunami that is even slightly rarer than its return period, so a small error in a rate can change it greatly. To test that, each map is drawn again with all tsunamis {nudge} less and more frequent. A place is sensitive if it then turns wet, or if its value more than doubles and grows by over {change}. A map is sensitive if that holds for over {share} of its area at the higher rates. This test does not show that the rates are right, or that there are enough scenarios.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>地図には、その再現期間よりわずかでもまれな津波は現れないため、発生頻度の小さな誤差で地図が大きく変わることがあります。これを調べるため、すべての津波の発生頻度を{nudge}下げた場合と上げた場合について、各地図を作り直します。その結果、新たに浸水する場所や、値が2倍を超え、かつ増加量が{change}を超える場所を、影響が大きい場所とします。そのような場所が、発生頻度を上げた場合の面積の{share}を超える地図を、影響が大きい地図とします。この確認は、発生頻度が正しいことや、シナリオの数が十分であることを示すものではありません。</translation>
</message>
<message>
<source>Sensitivity to the rates</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>発生頻度の影響</translation>
</message>
<message>
<source>Misfit ({unit})</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>残差（{unit}）</translation>
</message>
<message>
<source>A tenth is flooded after (min)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>10分の1が浸水するまでの時間（分）</translation>
</message>
<message>
<source>Half is flooded after (min)</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>半分が浸水するまでの時間（分）</translation>
</message>
<message>
<source>A hazard map combines many tsunamis. The table gives the one that is most like each map, from the source with the largest share. The misfit is the root-mean-square difference on land.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>ハザードマップは、多数の津波を合わせたものです。この表は、寄与率が最大の波源の津波のうち、各地図に最も近いものを示します。残差は、陸上での差の二乗平均平方根です。</translation>
</message>
<message>
<source>The times are for the land that this scenario floods. Others come sooner or later.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>時間は、このシナリオで浸水する陸地についての値です。ほかの津波は、これより早く来ることも遅く来ることもあります。</translation>
</message>
<message>
<source>In a screening it is only an example, and is not for design.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>概略評価ではこれは一例にすぎず、設計には使えません。</translation>
</message>
<message>
<source>Use it where a design or a drill needs one tsunami.</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>設計や訓練で1つの津波が必要な場合に使ってください。</translation>
</message>
<message>
<source>Example scenarios</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>シナリオの例</translation>
</message>
<message>
<source>Design scenarios</source>
<extracomment>engine/reports/hazard_uncertainty.py</extracomment>
<translation>代表シナリオ</translation>
</message>
<message>
<source>No font on this computer has the letters of {0}, so pictures show them as question marks.</source>
<extracomment>engine/reports/lettering.py</extracomment>
<translation>このコンピュータには {0} の文字を含むフォントがないため、図では疑問符で表示されます。</translation>
</message>
<message>
<source>Install one, such as Noto Sans CJK.</source>
<extracomment>engine/reports/lettering.py</extracomment>
<translation>Noto Sans CJK などのフォントをインストールしてください。</translation>
</message>
<message>
<source>The average loss is {loss} a year, which is {share} of the buildings' value.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>平均の損失は1年あたり{loss}で、建物の価額の{share}に当たります。</translation>
</message>
<message>
<source>The {count} buildings are worth {value}, in the unit of their field {field}.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>{count}棟の建物の価額は、フィールド {field} の単位で合計{value}です。</translation>
</message>
<message>
<source>Each building has the value 1, so a loss is a number of buildings.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>各建物の価額を1としているため、損失は建物の棟数を表します。</translation>
</message>
<message>
<source>Share of the value</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>価額に対する割合</translation>
</message>
<message>
<source>Uncertain rates (percentiles 16 to 84)</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>発生頻度の不確かさ（16～84パーセンタイル）</translation>
</message>
<message>
<source>Annual average</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>年平均</translation>
</message>
<message>
<source>These losses come from hazard maps, and not from single tsunamis. The loss on the 500-year map is not the 500-year loss. Between so few maps, the annual average may be as low as {loss}.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>これらの損失は、個々の津波ではなくハザードマップから求めたものです。再現期間500年の地図での損失は、再現期間500年の損失ではありません。地図の数が少ないため、年平均は{loss}まで小さくなる可能性があります。</translation>
</message>
<message>
<source>The table gives the loss that one tsunami causes or exceeds once in each return period. It differs from the loss on the flood map of that period, because a map joins many tsunamis.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>この表は、1回の津波による損失が各再現期間に1回の頻度で達するか上回る値を示します。地図は多数の津波を合わせたものなので、この値はその再現期間の浸水マップでの損失とは異なります。</translation>
</message>
<message>
<source>Each loss is the expected cost of repairing the buildings, by the fragility curves {name}. The real loss of one tsunami can be well above or below it. The ranges omit the errors of those curves. Shaking, roads, ports and lost income are left out.</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>各損失は、フラジリティ曲線 {name} による建物の修復費用の期待値です。1回の津波による実際の損失は、これを大きく上回ることも下回ることもあります。示した幅には、この曲線の誤差は含まれません。地震の揺れ、道路、港湾、収入の減少は考慮していません。</translation>
</message>
<message>
<source>Loss curve</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>損失曲線</translation>
</message>
<message>
<source>Loss a year</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>1年あたりの損失</translation>
</message>
<message>
<source>Share</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>寄与率</translation>
</message>
<message>
<source>Which sources cause the loss</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>損失をもたらす波源</translation>
</message>
<message>
<source>Loss on each map</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>各地図での損失</translation>
</message>
<message>
<source>Loss in one tsunami</source>
<extracomment>engine/reports/loss_sections.py</extracomment>
<translation>1回の津波での損失</translation>
</message>
<message>
<source>Dry land</source>
<extracomment>engine/reports/map_drawing.py</extracomment>
<translation>浸水しない陸地</translation>
</message>
<message>
<source>16th percentile</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>16パーセンタイル</translation>
</message>
<message>
<source>84th percentile</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>84パーセンタイル</translation>
</message>
<message>
<source>First wave (hours)</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>第1波（時間）</translation>
</message>
<message>
<source>Reviewed</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>専門家の確認</translation>
</message>
<message>
<source>The highest water level above the still sea at longitude {lon}, latitude {lat}, where the sea is {depth} m deep. These are not flood heights: a wave grows several times on its way to the shore. The percentiles show only how uncertain the earthquakes' rates are.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>経度{lon}、緯度{lat}、水深{depth} mの地点での、静水位からの最高水位です。浸水高ではありません。波は海岸に近づく間に数倍に高くなります。パーセンタイルは、地震の発生頻度の不確かさだけを示します。</translation>
</message>
<message>
<source>Each zone's share of the tsunamis that reach the level of each return period. In all, {zones} zones send {scenarios} scenarios.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>各再現期間のレベルに達する津波への、活動域ごとの寄与率です。全体では{zones}個の活動域、{scenarios}個のシナリオです。</translation>
</message>
<message>
<source>The earthquakes and their rates follow PTHA18 (Davies and Griffin 2018). Their waves are linear, and were followed for {hours} hours on cells of {minutes} minutes of arc. Landslides, volcanoes, most crustal faults and the tide are not included. The rates do not depend on the time since the last earthquake.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>地震とその発生頻度はPTHA18（Davies and Griffin 2018）に従います。波は線形とし、角度{minutes}分のセルで{hours}時間計算しました。地すべり、火山、地殻内の断層の大半、潮汐は含みません。発生頻度は、前回の地震からの経過時間によりません。</translation>
</message>
<message>
<source>The built-in ocean is {credit}.</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>内蔵の海底地形は {credit} です。</translation>
</message>
<message>
<source>Geometry</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>形状</translation>
</message>
<message>
<source>Convergence</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>収束速度</translation>
</message>
<message>
<source>How high, and how often</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>高さと頻度</translation>
</message>
<message>
<source>Where the tsunamis come from</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>津波はどこから来るか</translation>
</message>
<message>
<source>Which magnitudes matter</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>寄与の大きいマグニチュード</translation>
</message>
<message>
<source>16th to 84th percentile</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>16～84パーセンタイル</translation>
</message>
<message>
<source>Mean of all zones</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>全活動域の平均</translation>
</message>
<message>
<source>Highest water level (m)</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>最高水位（m）</translation>
</message>
<message>
<source>Annual rate of exceedance</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>年超過頻度</translation>
</message>
<message>
<source>Your point</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>指定した地点</translation>
</message>
<message>
<source>Other zones</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>その他の活動域</translation>
</message>
<message>
<source>Share (%)</source>
<extracomment>engine/reports/offshore_page.py</extracomment>
<translation>寄与率（%）</translation>
</message>
<message>
<source>How often the flood is deeper than {level} m</source>
<extracomment>engine/reports/overview.py</extracomment>
<translation>浸水深が{level} mを超える頻度</translation>
</message>
<message>
<source>This page was translated by a machine. The English version is the reference.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>このページは機械翻訳です。英語版を正とします。</translation>
</message>
<message>
<source>Appendix: the log of the run</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>付録：実行ログ</translation>
</message>
<message>
<source>The page shows {shown} of the {count} rows.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>このページには{count}行のうち{shown}行を表示しています。</translation>
</message>
<message>
<source>Warnings in the appendix: {count}.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>付録に警告が{count}件あります。</translation>
</message>
<message>
<source>Report of {date}</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>{date} のレポート</translation>
</message>
<message>
<source>Play or pause</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>再生／一時停止</translation>
</message>
<message>
<source>The run gave no warning.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>実行時の警告はありません。</translation>
</message>
<message>
<source>Serious</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>重大</translation>
</message>
<message>
<source>Moderate</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>中程度</translation>
</message>
<message>
<source>Minor</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>軽微</translation>
</message>
<message>
<source>Rank</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>重要度</translation>
</message>
<message>
<source>Warning</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>警告</translation>
</message>
<message>
<source>Tool</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>ツール</translation>
</message>
<message>
<source>Option</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>オプション</translation>
</message>
<message>
<source>Value</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>値</translation>
</message>
<message>
<source>Inputs</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>入力</translation>
</message>
<message>
<source>Made by {tool}, Tsunami Hazard Toolbox {version}.</source>
<extracomment>engine/reports/page.py</extracomment>
<translation>Tsunami Hazard Toolbox {version} の {tool} で作成しました。</translation>
</message>
<message>
<source>The score is over {count} marks.</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>{count}点の痕跡で評価しています。</translation>
</message>
<message>
<source>The score is over the medians of {count} latitude bins.</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>{count}個の緯度区間の中央値で評価しています。</translation>
</message>
<message>
<source>K is the geometric mean of observed over modelled height: above 1 the model is too low. Kappa is the factor by which the ratios scatter.</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>Kは、痕跡高を計算値で割った比の幾何平均で、1を超えるとモデルが過小です。κは、その比のばらつきを表す倍率です。</translation>
</message>
<message>
<source>Score</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>評価</translation>
</message>
<message>
<source>Pairs</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>痕跡高と計算値</translation>
</message>
<message>
<source>Marks</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>痕跡</translation>
</message>
<message>
<source>Bins' medians</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>区間の中央値</translation>
</message>
<message>
<source>Equal</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>一致</translation>
</message>
<message>
<source>Observed</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>観測値</translation>
</message>
<message>
<source>Modelled</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>計算値</translation>
</message>
<message>
<source>Height (m)</source>
<extracomment>engine/reports/survey_page.py</extracomment>
<translation>高さ（m）</translation>
</message>
<message>
<source>stage (m above MSL)</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>潮位（平均海面上、m）</translation>
</message>
<message>
<source>probability of a higher effective stage</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>実効潮位の超過確率</translation>
</message>
<message>
<source>hours</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>時間</translation>
</message>
<message>
<source>crest against the highest (m)</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>最大波に対する波峰の高さ（m）</translation>
</message>
<message>
<source>The pattern</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>波のパターン</translation>
</message>
<message>
<source>hours from the onset, {time}</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>津波の始まり（{time}）からの時間</translation>
</message>
<message>
<source>background</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>背景の潮位</translation>
</message>
<message>
<source>envelope</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>包絡線</translation>
</message>
<message>
<source>onset</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>津波の始まり</translation>
</message>
<message>
<source>data for sigma</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>σの算定用データ</translation>
</message>
<message>
<source>safe level</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>安全とみなす水位</translation>
</message>
<message>
<source>level in the record's datum (m)</source>
<extracomment>engine/reports/tide_plots.py</extracomment>
<translation>記録の基準面からの水位（m）</translation>
</message>
<message>
<source>{hours} h {minutes} min</source>
<extracomment>engine/reports/wording.py</extracomment>
<translation>{hours}時間{minutes}分</translation>
</message>
<message>
<source>{minutes} min</source>
<extracomment>engine/reports/wording.py</extracomment>
<translation>{minutes}分</translation>
</message>
<message>
<source>Magnitude or more</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>マグニチュード（以上）</translation>
</message>
<message>
<source>Part</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>区間</translation>
</message>
<message>
<source>Length (km)</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>長さ（km）</translation>
</message>
<message>
<source>Expected</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>期待値</translation>
</message>
<message>
<source>no catalog</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>カタログなし</translation>
</message>
<message>
<source>not stated</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>記載なし</translation>
</message>
<message>
<source>How often it has earthquakes</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>地震の発生頻度</translation>
</message>
<message>
<source>The band holds the middle 68 % of the logic tree. A bar is the 68 % interval of the rate that so few observed earthquakes allow.</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>帯はロジックツリーの中央の68 %の範囲です。縦線は、数少ない観測地震から推定される発生頻度の68 %区間です。</translation>
</message>
<message>
<source>Its parts</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>活動域の区間</translation>
</message>
<message>
<source>The whole zone and its segments are alternatives with these weights. Parts with the weight 1 add up. The counts are of earthquakes of Mw 7.15 or more.</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>活動域全体とそのセグメントは、この重みを持つ選択肢です。重みが1の区間は合算します。回数はMw 7.15以上の地震の数です。</translation>
</message>
<message>
<source>Where the figures come from</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>数値の出典</translation>
</message>
<message>
<source>Reference</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>文献</translation>
</message>
<message>
<source>Not reviewed by an expert: {subjects}</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>専門家による確認なし：{subjects}</translation>
</message>
<message>
<source>{count} in {years} years</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>{years}年間に{count}回</translation>
</message>
<message>
<source>Annual rate of that magnitude or more</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>そのマグニチュード以上の年発生頻度</translation>
</message>
<message>
<source>None observed in {years} years (upper limit)</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>{years}年間観測なし（上限）</translation>
</message>
<message>
<source>Trench</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>海溝</translation>
</message>
<message>
<source>Unit sources</source>
<extracomment>engine/reports/zone_page.py</extracomment>
<translation>単位波源</translation>
</message>
<message>
<source>After {0} s the first crest had not passed most of the coast, so its flood would be too small.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>{0} sの時点で第1波の波峰が海岸の大部分を通過していないため、浸水は過小評価になります。</translation>
</message>
<message>
<source>Give a longer duration, such as {0} s.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>{0} sなど、より長い計算時間を指定してください。</translation>
</message>
<message>
<source>No wave of {0} mm reached the coast in {1} s.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>{1} sの間に、{0} mmの波は海岸に到達しませんでした。</translation>
</message>
<message>
<source>Give a longer duration; or remove the event, if its wave is that small.</source>
<extracomment>engine/scenarios/arrival.py</extracomment>
<translation>より長い計算時間を指定してください。波が実際にそれほど小さい場合は、そのイベントを削除してください。</translation>
</message>
<message>
<source>Those figures are of the first scenario.</source>
<extracomment>engine/scenarios/concerns.py</extracomment>
<translation>これらの数値は、最初のシナリオのものです。</translation>
</message>
<message>
<source>That applies to {0} of the {1} scenarios.</source>
<extracomment>engine/scenarios/concerns.py</extracomment>
<translation>これは、{1}個のシナリオのうち{0}個に当てはまります。</translation>
</message>
<message>
<source>{0} of the {1} realizations of {2} lift the ground at ({3}, {4}), by up to {5} m, because the fault slips under it.</source>
<extracomment>engine/scenarios/ground_movement.py</extracomment>
<translation>{2} の{1}個の実現値のうち{0}個では、直下で断層がすべるため、（{3}, {4}）の地盤が最大{5} m隆起します。</translation>
</message>
<message>
<source>That makes their floods much smaller.</source>
<extracomment>engine/scenarios/ground_movement.py</extracomment>
<translation>そのため、これらの浸水は大幅に小さくなります。</translation>
</message>
<message>
<source>If this coast sank in past earthquakes, end the slip offshore: in random-slip, give a shallower --taper-depth or a gentler --taper.</source>
<extracomment>engine/scenarios/ground_movement.py</extracomment>
<translation>この海岸が過去の地震で沈降している場合は、すべりが沖合で終わるようにしてください。random-slip で、--taper-depth を浅くするか、--taper を緩やかにします。</translation>
</message>
<message>
<source>Use the tool Simulate in 2D.</source>
<extracomment>engine/scenarios/propagation.py</extracomment>
<translation>ツール「2次元シミュレーション」を使ってください。</translation>
</message>
<message>
<source>Where the transects are forced, a crest is only {0} cells of {1} m long, so the run-up may be far too low.</source>
<extracomment>engine/scenarios/propagation.py</extracomment>
<translation>測線に波を入力する位置で、押し波の長さが{1} mのセル{0}個分しかないため、遡上高が大幅に過小評価される可能性があります。</translation>
</message>
<message>
<source>Give a finer --ocean-resolution.</source>
<extracomment>engine/scenarios/propagation.py</extracomment>
<translation>--ocean-resolution をより細かくしてください。</translation>
</message>
<message>
<source>The catalog's column status says why each of the {0} failed.</source>
<extracomment>engine/scenarios/run.py</extracomment>
<translation>失敗した{0}件それぞれの理由は、カタログの列 status に記載されています。</translation>
</message>
<message>
<source>A scenario failed, so no hazard can be mapped yet.</source>
<extracomment>engine/scenarios/run.py</extracomment>
<translation>失敗したシナリオがあるため、まだハザードをマップにできません。</translation>
</message>
<message>
<source>The error of the shortcuts could not be measured, because a whole run failed.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>簡略化なしの計算が失敗したため、簡略化による誤差を測定できませんでした。</translation>
</message>
<message>
<source>The shortcuts change the flood of {0}.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>簡略化により、{0} の浸水が変わります。</translation>
</message>
<message>
<source>It covers {0} km2 with them and {1} km2 without them, and they change its mean depth by {2} m.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>浸水面積は簡略化ありで{0} km2、簡略化なしで{1} km2となり、簡略化によって平均浸水深が{2} m変わります。</translation>
</message>
<message>
<source>For a distant source, try --whole-shelf first.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>遠地の波源では、まず --whole-shelf を試してください。</translation>
</message>
<message>
<source>Give a finer --resolution, or run without --subgrid.</source>
<extracomment>engine/scenarios/whole_runs.py</extracomment>
<translation>--resolution をより細かくするか、--subgrid なしで計算してください。</translation>
</message>
<message>
<source>The run ends before the highest crest comes, so the maps are lower bounds.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>最も高い波峰が来る前に計算が終わるため、マップの値は下限値です。</translation>
</message>
<message>
<source>That of {0} comes {1} s after its first sample; give a longer --duration.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>{0} の最も高い波峰は、最初のサンプルの{1} s後に来ます。--duration をより長くしてください。</translation>
</message>
<message>
<source>The wave drains through the open sides that it runs along, which lowers the flood unless they are far from it.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>波は、進行方向に沿った側面の開境界から流出します。そのため、境界が浸水域から十分に離れていないと、浸水が小さくなります。</translation>
</message>
<message>
<source>Compare with --edges wall.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>--edges wall の結果と比較してください。</translation>
</message>
<message>
<source>Several sides are about as deep, so --boundary-side is taken to be {0}.</source>
<extracomment>engine/simulation/boundary.py</extracomment>
<translation>水深がほぼ同じ辺が複数あるため、--boundary-side は {0} とみなします。</translation>
</message>
<message>
<source>{0} of the flooded land, most of all near ({1}, {2}), lies behind a wall or dike that the DEM shows above the water.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>浸水域の{0}（特に（{1}, {2}）付近）は、DEMでは水面より高い壁や堤防の背後にあります。</translation>
</message>
<message>
<source>The cells of {0} m are too coarse to keep its crest, so that land may be dry.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>{0} mのセルは粗すぎて天端を表現できないため、その土地は実際には浸水しない可能性があります。</translation>
</message>
<message>
<source>Give the crest as a line in --walls, or a finer --resolution.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>天端をラインとして --walls に指定するか、--resolution をより細かくしてください。</translation>
</message>
<message>
<source>{0} of the flooded land, most of all near ({1}, {2}), floods from the edge of the finest DEM, where it has land and a coarser DEM has sea.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>浸水域の{0}（特に（{1}, {2}）付近）は、最も細かいDEMの端から浸水しています。そこは、このDEMでは陸ですが、より粗いDEMでは海です。</translation>
</message>
<message>
<source>That flood may not be real.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>この浸水は、実際には起こらない可能性があります。</translation>
</message>
<message>
<source>Add a fine DEM that reaches past that edge, or leave the place out of the --area.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>その端の先まで含む細かいDEMを追加するか、その場所を --area から外してください。</translation>
</message>
<message>
<source>The cells of {0} m are coarser than the DEM's {1} m.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>{0} mのセルは、DEMの{1} mより粗くなっています。</translation>
</message>
<message>
<source>Walls and dikes that are narrower than a cell lose their crests, and the area is too large to check for that.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>セルより幅の狭い壁や堤防は天端が失われますが、範囲が広すぎるため、その有無は確認できません。</translation>
</message>
<message>
<source>Give their crests as lines in --walls, or run the places behind them with an --area.</source>
<extracomment>engine/simulation/flood_checks.py</extracomment>
<translation>それらの天端をラインとして --walls に指定するか、背後の場所を --area を指定して計算してください。</translation>
</message>
<message>
<source>The DEMs do not cover all of the earthquake.</source>
<extracomment>engine/simulation/initial_surface.py</extracomment>
<translation>DEMが地震の範囲全体を覆っていません。</translation>
</message>
<message>
<source>Beyond them the map shows only the ground's vertical displacement.</source>
<extracomment>engine/simulation/initial_surface.py</extracomment>
<translation>DEMの範囲外では、地図は地盤の鉛直変位だけを示します。</translation>
</message>
<message>
<source>Add a DEM that covers all of {0}.</source>
<extracomment>engine/simulation/initial_surface.py</extracomment>
<translation>{0} の全体を覆うDEMを追加してください。</translation>
</message>
<message>
<source>The cells over a landslide are {0} m wide, and its wave needs {1} m.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>地すべり上のセルの幅は{0} mですが、その波には{1} mのセルが必要です。</translation>
</message>
<message>
<source>So the wave may be far too low.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>そのため、波高が大幅に過小になる可能性があります。</translation>
</message>
<message>
<source>Give a finer --resolution, or a smaller --area that lies nearer to the landslide.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>--resolution をより細かくするか、地すべりにより近く、より狭い --area を指定してください。</translation>
</message>
<message>
<source>The sea over a landslide is {0} m deep on the grids, but {1} m in its file.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>地すべり上の水深は、格子では{0} mですが、そのファイルでは{1} mです。</translation>
</message>
<message>
<source>Make {0} again with these DEMs.</source>
<extracomment>engine/simulation/landslide_checks.py</extracomment>
<translation>これらのDEMで {0} を作成し直してください。</translation>
</message>
<message>
<source>Strongest current</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>最大流速</translation>
</message>
<message>
<source>Highest water surface</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>最高水位</translation>
</message>
<message>
<source>Depth on land, and height at sea</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>陸上の浸水深と海上の水位</translation>
</message>
<message>
<source>, grid {number}</source>
<extracomment>engine/simulation/layers.py</extracomment>
<translation>, 格子{number}</translation>
</message>
<message>
<source>A source gives no times of rupture that can be read, so it moves all at once.</source>
<extracomment>engine/simulation/movement.py</extracomment>
<translation>読み取れる破壊時刻のない波源があるため、その波源は全体が瞬時に変位します。</translation>
</message>
<message>
<source>Give {0} as a fault table with the columns start_time_s and rise_time_s.</source>
<extracomment>engine/simulation/movement.py</extracomment>
<translation>{0} は、列 start_time_s と rise_time_s を持つ断層テーブルとして指定してください。</translation>
</message>
<message>
<source>The finest grids lie apart, so zeta.tif holds only the largest; see also {0}.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>最も細かい格子が互いに離れているため、zeta.tif には最大の格子だけが含まれます。{0} も参照してください。</translation>
</message>
<message>
<source>The other maps are named likewise.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>ほかのマップにも同様の名前が付きます。</translation>
</message>
<message>
<source>{0} still holds files of an earlier run, which are no part of this one: {1}.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>{0} には、今回の実行とは関係のない、以前の実行のファイルが残っています：{1}。</translation>
</message>
<message>
<source>Give each run its own folder.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>実行ごとに別のフォルダを指定してください。</translation>
</message>
<message>
<source>The gauges {0} start on dry cells, and are empty while dry.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>観測点 {0} は計算開始時に水のないセルにあり、水がない間は値が空になります。</translation>
</message>
<message>
<source>Move a tide gauge to a cell of the sea.</source>
<extracomment>engine/simulation/outputs.py</extracomment>
<translation>検潮所は海のセルに移動してください。</translation>
</message>
<message>
<source>Dispersion has no effect, because all cells are more than twice as wide as the sea is deep.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>すべてのセルの幅が水深の2倍を超えているため、分散性の効果はありません。</translation>
</message>
<message>
<source>Give finer cells, or run without --dispersion.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>セルをより細かくするか、--dispersion なしで計算してください。</translation>
</message>
<message>
<source>No wave reached the finest grid in {0} s.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>{0} sの間に、最も細かい格子に波が到達しませんでした。</translation>
</message>
<message>
<source>Give a longer --duration.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>--duration を長くしてください。</translation>
</message>
<message>
<source>The water was still rising when the run ended, so the maps are lower bounds.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>計算の終了時にも水位が上昇中だったため、地図の値は下限です。</translation>
</message>
<message>
<source>For a sample from source zones, give --extra-duration.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>地震活動域からの標本では、--extra-duration を指定してください。</translation>
</message>
<message>
<source>A flood ran off the edge of the DEMs; it would have gone farther than the map shows.</source>
<extracomment>engine/simulation/simulation.py</extracomment>
<translation>浸水がDEMの端に達しました。実際には、マップに示すより遠くまで広がると考えられます。</translation>
</message>
<message>
<source>The earthquake's displacement runs off the outer grid, so part of the wave is missing.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>地震による変位が最も外側の格子からはみ出しているため、波の一部が欠けています。</translation>
</message>
<message>
<source>Part of the sea has no depth in any DEM, and is taken as a shoal at sea level.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>海の一部はどのDEMにも水深がないため、海面と同じ高さの浅瀬とみなします。</translation>
</message>
<message>
<source>Parts of the grids are voids in the DEMs, as near ({0}, {1}).</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>（{0}, {1}）付近など、格子の一部でDEMが欠損しています。</translation>
</message>
<message>
<source>The wave crosses them as if they were like the nearest ground, and the maps have no value there.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>波はそこを最も近い地盤と同じ高さとして通過し、マップではそこに値がありません。</translation>
</message>
<message>
<source>Add a DEM that fills the voids of {0}.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>{0} の欠損を埋めるDEMを追加してください。</translation>
</message>
<message>
<source>The coarser grids cut the finest one's sea off from the ocean, so a wave from outside will not reach it.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>最も細かい格子の海が、粗い格子では外洋から切り離されているため、外からの波が到達しません。</translation>
</message>
<message>
<source>Add a DEM of the strait between them.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>その間にある海峡のDEMを追加してください。</translation>
</message>
<message>
<source>Deep ground near ({0}, {1}) lies close to the sea but is cut off from it, so it starts dry.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>（{0}, {1}）付近の深い場所は、海に近いものの海とつながっていないため、水のない状態から計算を始めます。</translation>
</message>
<message>
<source>If it is a bay, its mouth needs a finer DEM or --resolution.</source>
<extracomment>engine/simulation/site.py</extracomment>
<translation>そこが湾の場合は、湾口を表現できるように、DEMまたは --resolution をより細かくする必要があります。</translation>
</message>
<message>
<source>The wave stopped at a creek or a street that is too narrow for cells of {0} m.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>{0} mのセルでは狭すぎる水路または道路で、波が止まりました。</translation>
</message>
<message>
<source>Up to {0} km2 of low land behind it is dry on the map, and may flood.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>その背後の最大{0} km2の低地はマップ上では浸水していませんが、浸水する可能性があります。</translation>
</message>
<message>
<source>Cells of {0} m are too coarse for this flood, so it is probably too small and too slow.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>{0} mのセルはこの浸水には粗すぎるため、浸水範囲も流速もおそらく過小です。</translation>
</message>
<message>
<source>{0} km2 of land is dry on the map, though it lies below the water beside it.</source>
<extracomment>engine/simulation/subgrid_checks.py</extracomment>
<translation>{0} km2の陸地は隣接する水面より低いにもかかわらず、マップ上では浸水していません。</translation>
</message>
<message>
<source>The walls close off {0} km2 of deep ground from the sea.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>堤防により、地盤の深い区域{0} km2が海から切り離されています。</translation>
</message>
<message>
<source>It is taken as a basin full of water, which a wave enters only over the walls.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>この区域は水で満たされたくぼ地として扱い、波は堤防を越えた場合にだけ入ります。</translation>
</message>
<message>
<source>If it is a harbour, its entrance needs a finer --resolution.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>そこが港の場合は、港口を表現するために --resolution をより細かくする必要があります。</translation>
</message>
<message>
<source>If it is dry land, the DEM must show the dike.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>そこが陸地の場合は、DEMに堤防が表現されている必要があります。</translation>
</message>
<message>
<source>The crests of some walls lie below the ground, so they hold back no water.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>一部の堤防は天端が地盤より低いため、水をせき止めません。</translation>
</message>
<message>
<source>A crest is an elevation in the DEM's datum, not a height above the ground.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>天端高はDEMの基準面から測った標高であり、地盤からの高さではありません。</translation>
</message>
<message>
<source>Check these features of the --walls: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>--walls の次の地物を確認してください：{0}。</translation>
</message>
<message>
<source>The DEM's own ground reaches the crests of some walls, and it stays when they fail.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>DEM自体の地盤が一部の堤防の天端に達しており、この地盤は堤防が決壊しても残ります。</translation>
</message>
<message>
<source>So the flood behind them may be too small.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>そのため、背後の浸水が過小になる可能性があります。</translation>
</message>
<message>
<source>Lower the DEM under these features of the --walls: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>--walls の次の地物の下で、DEMの標高を下げてください：{0}。</translation>
</message>
<message>
<source>Some walls stand up to {0} m above the ground and the sea, which is higher than any sea wall.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>一部の堤防は地盤と海面からの高さが最大{0} mあり、実在するどの防潮堤よりも高くなっています。</translation>
</message>
<message>
<source>Check the unit and the datum of these features: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>次の地物の単位と基準面を確認してください：{0}。</translation>
</message>
<message>
<source>Some low parts of the walls are shorter than the cells of {0} m, so the model has the higher crest beside them.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>堤防の低い区間の一部は{0} mのセルより短いため、モデルでは隣の高い天端が使われます。</translation>
</message>
<message>
<source>Water would come over it sooner.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>実際には、より早く越流するはずです。</translation>
</message>
<message>
<source>Give a finer --resolution, or lengthen these features: {0}.</source>
<extracomment>engine/simulation/wall_checks.py</extracomment>
<translation>--resolution をより細かくするか、次の地物を長くしてください：{0}。</translation>
</message>
<message>
<source>About once in {0} years, the scenarios lift this coast by more than {1} m: by {2} m on average, and by up to {3} m.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>シナリオでは、およそ{0}年に1回、この海岸が{1} mを超えて隆起します。その隆起量は平均{2} m、最大{3} mです。</translation>
</message>
<message>
<source>No earthquake is known to have lifted a coast so much.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>海岸をこれほど隆起させた地震は知られていません。</translation>
</message>
<message>
<source>The maps of rare floods may therefore be too shallow and too narrow.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>そのため、まれな浸水の地図は、浸水深も浸水域も過小になっている可能性があります。</translation>
</message>
<message>
<source>About once in {0} years, the scenarios lower this coast by more than {1} m: by {2} m on average, and by up to {3} m.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>シナリオでは、およそ{0}年に1回、この海岸が{1} mを超えて沈降します。その沈降量は平均{2} m、最大{3} mです。</translation>
</message>
<message>
<source>No earthquake is known to have lowered a coast so much.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>海岸をこれほど沈降させた地震は知られていません。</translation>
</message>
<message>
<source>The maps of rare floods may therefore be too deep and too wide.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>そのため、まれな浸水の地図は、浸水深も浸水域も過大になっている可能性があります。</translation>
</message>
<message>
<source>Compare the column uplift_m with the geological record, and check the largest magnitudes and the fault's lower edge.</source>
<extracomment>engine/sources/extreme_movement.py</extracomment>
<translation>列 uplift_m を地質学的な記録と比べ、最大のマグニチュードと断層の下端を確認してください。</translation>
</message>
<message>
<source>The water over a landslide is {0} of its length deep.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>地すべり上の水深は、地すべりの長さの{0}倍です。</translation>
</message>
<message>
<source>Watts's amplitude holds from {0} to {1}, so it is no check of this wave.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>Wattsの振幅の適用範囲は{0}～{1}のため、この波の確認には使えません。</translation>
</message>
<message>
<source>A landslide lies on a slope of {0} degrees, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>地すべりのある斜面の勾配は{0}度ですが、モデルは{1}～{2}度の範囲でしか検証されていません。</translation>
</message>
<message>
<source>A landslide's thickness is {0} of its length, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>地すべりの厚さは長さの{0}倍ですが、モデルは{1}～{2}倍の範囲でしか検証されていません。</translation>
</message>
<message>
<source>A landslide is {0} times as dense as water, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>地すべりの密度は水の{0}倍ですが、モデルは{1}～{2}倍の範囲でしか検証されていません。</translation>
</message>
<message>
<source>A slump turns by {0} radians, and its model is tested only from {1} to {2}.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>回転すべりの回転角は{0}ラジアンですが、モデルは{1}～{2}ラジアンの範囲でしか検証されていません。</translation>
</message>
<message>
<source>Try other sizes and motions, and compare.</source>
<extracomment>engine/sources/landslides.py</extracomment>
<translation>ほかの大きさや動きも試して、比較してください。</translation>
</message>
<message>
<source>Mw {0} on {1} km2 is implausible: it means {2} m of slip and a stress drop of {3} MPa.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>{1} km2でMw {0}というのは非現実的です。すべり量が{2} m、応力降下量が{3} MPaになります。</translation>
</message>
<message>
<source>About Mw {0} suits that area.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>この面積に見合うのは、約Mw {0}です。</translation>
</message>
<message>
<source>The whole fault ruptures, so check --magnitude and give only the planes that break.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>断層全体が破壊するため、--magnitude を確認し、破壊する断層面だけを指定してください。</translation>
</message>
<message>
<source>The subfaults measure {0} m, more than the --{1} of {2} m, so they cannot show it.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>小断層の大きさは{0} mで、--{1} の{2} mより大きいため、これを表現できません。</translation>
</message>
<message>
<source>Give a smaller --subfault-size.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>--subfault-size をより小さくしてください。</translation>
</message>
<message>
<source>These --modes hold only {0} of the variance, so slip is smoother and its peaks lower than --spread implies.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>この --modes では分散の{0}しか表現できないため、--spread から想定されるよりも、すべり分布が滑らかになり、ピークが低くなります。</translation>
</message>
<message>
<source>The planes are far from one smooth surface, so the correlation is only approximate and the variance is {0} too high.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>断層面が1つの滑らかな面から大きく外れているため、相関は近似にすぎず、分散は{0}過大になります。</translation>
</message>
<message>
<source>{0} of the {1} realizations were drawn again to keep their slip above 0 and within --max-slip, {2} m.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>すべり量を0より大きく --max-slip（{2} m）以下に収めるため、{1}個の実現値のうち{0}個を生成し直しました。</translation>
</message>
<message>
<source>The most extreme ruptures are thus left out.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>そのため、最も極端な破壊は除外されています。</translation>
</message>
<message>
<source>Normal slip was negative on {0} of the area and was set to 0 there, which narrows its spread.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>正規分布のすべり量が面積の{0}で負になり、そこでは0としたため、ばらつきが小さくなっています。</translation>
</message>
<message>
<source>The lognormal --distribution needs no such cut.</source>
<extracomment>engine/sources/ruptures.py</extracomment>
<translation>--distribution を lognormal にすれば、このような打ち切りは不要です。</translation>
</message>
<message>
<source>A source is a grid of vertical displacement only, so the horizontal motion of slopes is left out of its wave.</source>
<extracomment>engine/sources/source.py</extracomment>
<translation>鉛直変位だけの格子で与えられた波源があるため、その波には斜面の水平変位の効果が含まれません。</translation>
</message>
<message>
<source>Give the fault instead of {0}, unless that grid includes this motion.</source>
<extracomment>engine/sources/source.py</extracomment>
<translation>その格子がこの効果を含んでいない場合は、{0} の代わりに断層を指定してください。</translation>
</message>
<message>
<source>{0} holds blocks of exactly 0 over {1} km2, where ground or sea floor should be.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>{0} には、地面や海底があるはずの場所に、値がちょうど0のブロックが{1} km2あります。</translation>
</message>
<message>
<source>A service that fails can leave such blocks.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>配信サービスの障害で、このようなブロックが残ることがあります。</translation>
</message>
<message>
<source>They are made nodata, so any coarser DEM is used there.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>それらはnodataとし、より粗いDEMがあればそこで使います。</translation>
</message>
<message>
<source>Fetch the DEM again, if you can.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>可能であれば、DEMを取得し直してください。</translation>
</message>
<message>
<source>{0} is perfectly flat at {1} m over about {2} km2.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>{0} は、約{2} km2にわたって高さ{1} mで完全に平坦です。</translation>
</message>
<message>
<source>Its values may be cut off there, or show a water surface in place of the bed.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>そこでは値が打ち切られているか、水底ではなく水面を表している可能性があります。</translation>
</message>
<message>
<source>They are kept.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>値はそのまま残します。</translation>
</message>
<message>
<source>Check them.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>それらを確認してください。</translation>
</message>
<message>
<source>The DEM gives the heights near the shore in whole metres, so gentle slopes are terraces.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>DEMの海岸付近の高さが1 m刻みのため、緩い斜面が階段状になっています。</translation>
</message>
<message>
<source>The edge of a flood tends to follow their steps.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>浸水域の境界は、その段差に沿いやすくなります。</translation>
</message>
<message>
<source>They are kept in {0}.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>{0} では段差をそのまま残します。</translation>
</message>
<message>
<source>Use a DEM with decimals, if there is one.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>小数値を持つDEMがあれば、それを使ってください。</translation>
</message>
<message>
<source>{0} has voids of {1} km2 in all, in the sea or on low land, that are too wide to bridge.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>{0} の海域または低地には、広すぎて補間できない欠測が合計{1} km2あります。</translation>
</message>
<message>
<source>Only a coarser DEM can fill them.</source>
<extracomment>engine/terrain/preparation/artefacts.py</extracomment>
<translation>それらは、より粗いDEMでしか埋められません。</translation>
</message>
<message>
<source>{0} states the datum {1}, but --datum {2} overrides it.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>{0} には基準面 {1} と記載されていますが、--datum {2} を優先します。</translation>
</message>
<message>
<source>{0} was on mean sea level, and --dem-offset moves it {1} m from there.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>{0} は平均海面基準でしたが、--dem-offset によりそこから{1} mずれます。</translation>
</message>
<message>
<source>Give it an offset of 0, unless its stated datum is wrong.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>記載の基準面が誤りでない限り、オフセットは0にしてください。</translation>
</message>
<message>
<source>Only your offset is applied.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>指定したオフセットだけを適用します。</translation>
</message>
<message>
<source>Its datums are not used.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>その基準面は使いません。</translation>
</message>
<message>
<source>Its datums are used, but may be wrong by decimetres here.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>その基準面を使いますが、ここでは数十cmの誤差があり得ます。</translation>
</message>
<message>
<source>The tide station {0} is {1} km from {2}.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>検潮所 {0} は {2} から{1} km離れています。</translation>
</message>
<message>
<source>Give a nearer station, or --dem-offset.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>より近い検潮所か、--dem-offset を指定してください。</translation>
</message>
<message>
<source>The vertical datum of the DEM is not known, so its zero is taken as mean sea level.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>DEMの高さの基準面が不明なため、高さ0を平均海面とみなします。</translation>
</message>
<message>
<source>{0} states none{1}.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>{0} には記載がありません{1}。</translation>
</message>
<message>
<source>The heights of the DEM refer to {0}, which is only near mean sea level.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>DEMの高さの基準は {0} で、平均海面の近似にすぎません。</translation>
</message>
<message>
<source>The two can differ by a metre or more, and this is not corrected.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>両者は1 m以上異なることがありますが、補正していません。</translation>
</message>
<message>
<source>The heights of the DEM refer to {0}, and are not converted to mean sea level.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>DEMの高さの基準は {0} で、平均海面には変換していません。</translation>
</message>
<message>
<source>All its ground may be too high or too low by a metre or more.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>地盤全体が1 m以上高すぎるか、低すぎる可能性があります。</translation>
</message>
<message>
<source>A coarser DEM stays on {0}, so it does not fit the others.</source>
<extracomment>engine/terrain/preparation/conversion.py</extracomment>
<translation>粗いDEMの1つが {0} 基準のままのため、他のDEMと整合しません。</translation>
</message>
<message>
<source>Interpolated depths</source>
<extracomment>engine/terrain/preparation/maps.py</extracomment>
<translation>補間した水深</translation>
</message>
<message>
<source>Along {0} of it, the next DEM has land.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>その縁の{0}では、次のDEMが陸になっています。</translation>
</message>
<message>
<source>Along {0} of the edge of {1} in the sea, its depth and that of the next DEM differ by a factor of two or more.{2} Such a step reflects waves.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>{1} の海域の縁の{0}で、水深が次のDEMと2倍以上異なります。{2}このような段差は波を反射します。</translation>
</message>
<message>
<source>Look at the layer of seams.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>継ぎ目のレイヤを確認してください。</translation>
</message>
<message>
<source>Add a DEM of the shelf, or one that reaches farther.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>大陸棚のDEMか、より沖まで覆うDEMを追加してください。</translation>
</message>
<message>
<source>The heights of {0} are {1} times those of the DEM under it, so one of the two seems to be in feet.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>{0} の高さは下層のDEMの{1}倍なので、どちらかの単位がフィートのようです。</translation>
</message>
<message>
<source>Give each its --dem-unit.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>それぞれに --dem-unit を指定してください。</translation>
</message>
<message>
<source>Near sea level, {0} lies {1} m above the DEM under it, with a scatter of {2} m.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>海面付近で、{0} は下層のDEMより{1} m高く、ばらつきは{2} mです。</translation>
</message>
<message>
<source>Near sea level, {0} lies {1} m below the DEM under it, with a scatter of {2} m.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>海面付近で、{0} は下層のDEMより{1} m低く、ばらつきは{2} mです。</translation>
</message>
<message>
<source>Such a steady step suggests that their datums differ.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>このような一定の段差は、基準面が異なることを示唆します。</translation>
</message>
<message>
<source>It is not corrected, because it does not show which DEM is wrong.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>どちらのDEMが誤りかは分からないため、補正していません。</translation>
</message>
<message>
<source>Check each --datum.</source>
<extracomment>engine/terrain/preparation/seams.py</extracomment>
<translation>それぞれの --datum を確認してください。</translation>
</message>
<message>
<source>Bathymetry is missing: {0} has no sea floor, and no other DEM gives one there.</source>
<extracomment>engine/terrain/preparation/stack.py</extracomment>
<translation>海底地形がありません。{0} には海底がなく、その場所の海底を持つDEMも他にありません。</translation>
</message>
<message>
<source>Add a DEM such as ETOPO or GEBCO as another --dem.</source>
<extracomment>engine/terrain/preparation/stack.py</extracomment>
<translation>ETOPO や GEBCO などのDEMを、別の --dem として追加してください。</translation>
</message>
<message>
<source>If the values are depths, give --dem-positive down.</source>
<extracomment>engine/terrain/preparation/stack.py</extracomment>
<translation>値が水深の場合は、--dem-positive down を指定してください。</translation>
</message>
<message>
<source>A tenth of the ground differs by over {0} m from that on which the floods were computed.</source>
<extracomment>engine/terrain/same_ground.py</extracomment>
<translation>地盤の10分の1で、浸水の計算に使った地盤との差が{0} mを超えています。</translation>
</message>
<message>
<source>Give the same DEM in place of {0}, or compute them again.</source>
<extracomment>engine/terrain/same_ground.py</extracomment>
<translation>{0} の代わりに計算時と同じDEMを指定するか、浸水を計算し直してください。</translation>
</message>
<message>
<source>{0} cells below zero run off the DEM without meeting the ocean, and are taken as land.</source>
<extracomment>engine/terrain/sea_map.py</extracomment>
<translation>標高が0未満の{0}個のセルは、外洋につながらないままDEMの端に達しているため、陸地とみなします。</translation>
</message>
<message>
<source>If they are sea, their eta is too low: add a wider DEM.</source>
<extracomment>engine/terrain/sea_map.py</extracomment>
<translation>これらが海の場合、そのetaは低すぎます。より広いDEMを追加してください。</translation>
</message>
<message>
<source>Sigma rests on {0} samples, {1} s apart, with {2} minutes missing or stuck; it may be low.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>シグマは{1} s間隔の{0}個のサンプルに基づいていますが、{2}分間は欠測または値が一定のため、過小の可能性があります。</translation>
</message>
<message>
<source>The background level rests on {0} hours before the onset, not on a whole day.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>背景の潮位は、丸1日ではなく、津波の始まりの前の{0}時間に基づいています。</translation>
</message>
<message>
<source>{0} has a gap of {1} minutes shortly before the onset, so the tsunami may have come earlier.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>{0} には津波の始まりの直前に{1}分間の欠測があるため、津波はもっと早く来ていた可能性があります。</translation>
</message>
<message>
<source>Before the onset the level already differs from the prediction by {0} m rms, so the onset may be false.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>津波の始まりの前から、水位と推算潮位にRMSで{0} mの差があるため、始まりの判定が誤っている可能性があります。</translation>
</message>
<message>
<source>Check the constituents, --record-unit and --time-zone.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>調和定数、--record-unit、--time-zone を確認してください。</translation>
</message>
<message>
<source>{0} shows no tide before the onset, so the forecast has none either.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>{0} には津波の始まりの前に潮汐が見られないため、予測にも潮汐は含まれません。</translation>
</message>
<message>
<source>The tide is predicted from the {0} days before the onset.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>潮汐は、津波の始まりの前の{0}日間から推算しています。</translation>
</message>
<message>
<source>From under a month that can be decimetres out; --constituents is better.</source>
<extracomment>engine/tides/forecast.py</extracomment>
<translation>1か月未満の記録からの推算は数十センチメートルずれることがあるため、--constituents の指定をお勧めします。</translation>
</message>
<message>
<source>{0} is not about still water, so its datum and tide were removed.</source>
<extracomment>engine/tides/still_water.py</extracomment>
<translation>{0} は静水位を中心とした変動ではないため、基準面のずれと潮汐を取り除きました。</translation>
</message>
<message>
<source>The gaps in {0} leave {1} of its {2} days in which {3} can start, so they may not be typical.</source>
<extracomment>engine/tides/tide_methods.py</extracomment>
<translation>{0} には欠測があり、{3} を開始できるのは{2}日のうち{1}日だけのため、それらの日は代表的でない可能性があります。</translation>
</message>
<message>
<source>Run tide-analysis on it, and give the constituents as the tide.</source>
<extracomment>engine/tides/tide_methods.py</extracomment>
<translation>この記録に tide-analysis を実行し、得られた調和定数を潮汐として指定してください。</translation>
</message>
<message>
<source>{0} stays at one level ({1}) in {2} samples between {3} and {4}, as a gauge does that is dead, stuck, dry or past its range.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>{0} は、{3} から {4} までの{2}個のサンプルで水位が一定（{1}）です。これは、検潮器が停止、固着、干出したときや、測定範囲を超えたときに見られる状態です。</translation>
</message>
<message>
<source>Those samples are left out.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>これらのサンプルは除外します。</translation>
</message>
<message>
<source>The level in {0} jumps, as no tide or surge does: {1}.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>{0} の水位には、潮汐や高潮では起こらない急な変化があります：{1}。</translation>
</message>
<message>
<source>The zero of {0} changes: {1}.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>{0} の基準面が途中で変わっています：{1}。</translation>
</message>
<message>
<source>Those levels are shifted to the zero of the longest part.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>これらの水位は、最も長い区間の基準面に合わせて補正します。</translation>
</message>
<message>
<source>Check the station's history.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>検潮所の履歴を確認してください。</translation>
</message>
<message>
<source>At {0}, {1} stands {2} m above the tide.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>{0} に、{1} の水位は潮汐による潮位を{2} m上回っています。</translation>
</message>
<message>
<source>That is kept as a storm surge.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>これは高潮として残します。</translation>
</message>
<message>
<source>If it is a tsunami or a fault of the gauge, delete those rows.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>津波または検潮器の故障の場合は、それらの行を削除してください。</translation>
</message>
<message>
<source>{0} lacks {1} hours at low water, as when a gauge dries.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>{0} には、検潮器が干出したときのように、干潮時に{1}時間の欠測があります。</translation>
</message>
<message>
<source>{0} lacks {1} hours at the highest or lowest tides.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>{0} には、潮位が最も高いときまたは最も低いときに{1}時間の欠測があります。</translation>
</message>
<message>
<source>The record's own constituents stand in for those hours.</source>
<extracomment>engine/tides/tide_records.py</extracomment>
<translation>その時間は、この記録から求めた調和定数で補います。</translation>
</message>
<message>
<source>{0} cannot be extended: it is mostly not tide.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>{0} は、変動の大部分が潮汐ではないため、延長できません。</translation>
</message>
<message>
<source>{0} cannot be extended: its times have no dates.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>{0} は、時刻に日付がないため、延長できません。</translation>
</message>
<message>
<source>The tide record holds {0} days, so it may miss the year's highest tides.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>潮位記録は{0}日分のため、年間で最も高い潮位を含んでいない可能性があります。</translation>
</message>
<message>
<source>The tide record holds {0} days; it was extended to a year by its own constituents, which have no weather and may miss the seasons.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>潮位記録は{0}日分のため、その記録から求めた調和定数で1年分に延長しました。調和定数は気象の影響を含まず、季節変動も表せない可能性があります。</translation>
</message>
<message>
<source>Give a longer one than {0} if you can.</source>
<extracomment>engine/tides/tides.py</extracomment>
<translation>可能であれば、{0} より長い記録を指定してください。</translation>
</message>
<message>
<source>{0} cases have no run-up and were left out, such as {1}.</source>
<extracomment>engine/tools/_coast/build_database.py</extracomment>
<translation>{1} など{0}件のケースは、遡上高がないため除外しました。</translation>
</message>
<message>
<source>{0} was run at a sea level of {1} m.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>{0} は潮位{1} mで計算されています。</translation>
</message>
<message>
<source>If the survey's heights are above the tide of the time, give that level as --survey-zero.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>痕跡高が当時の潮位を基準としている場合は、その潮位を --survey-zero に指定してください。</translation>
</message>
<message>
<source>Model against survey</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>モデルと痕跡調査の比較</translation>
</message>
<message>
<source>At {0} of {1} pairs the model is not above the survey's zero.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>{1}組のうち{0}組で、モデルの値が痕跡調査の基準面を上回っていません。</translation>
</message>
<message>
<source>They have no ratio and are left out, so the score flatters the model.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>これらは比を求められず除外するため、モデルの評価は実際より良くなります。</translation>
</message>
<message>
<source>At {0} marks the model's run-up is a lower bound, so K may be too high.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>{0}個の痕跡ではモデルの遡上高が下限値のため、Kが過大の可能性があります。</translation>
</message>
<message>
<source>{0} marks have no model value within --radius, and are not scored.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>{0}個の痕跡は、--radius の範囲内にモデルの値がないため、評価しません。</translation>
</message>
<message>
<source>K and kappa of only {0} pairs say little.</source>
<extracomment>engine/tools/_coast/compare_survey.py</extracomment>
<translation>わずか{0}組から求めたKとκは、あまり参考になりません。</translation>
</message>
<message>
<source>The database cannot stand in for the flume on {0} of {1} transects; see fit_status.</source>
<extracomment>engine/tools/_coast/fit_profiles.py</extracomment>
<translation>{1}本の測線のうち{0}本では、データベースを数値水路の代わりに使えません。fit_status を参照してください。</translation>
</message>
<message>
<source>The flood rests on {0} run-ups whose status is {1}.</source>
<extracomment>engine/tools/_coast/inundation.py</extracomment>
<translation>この浸水域は、ステータスが {1} の遡上高{0}個に基づいています。</translation>
</message>
<message>
<source>The run-up's status is {0}.</source>
<extracomment>engine/tools/_coast/profile_runup.py</extracomment>
<translation>遡上高のステータスは {0} です。</translation>
</message>
<message>
<source>The column {0} of {1} is not used; {2} holds for every row.</source>
<extracomment>engine/tools/_coast/profile_runup.py</extracomment>
<translation>{1} の列 {0} は使わず、すべての行に {2} を適用します。</translation>
</message>
<message>
<source>The wave given as an option overrides the wave fields of {0}.</source>
<extracomment>engine/tools/_coast/runup.py</extracomment>
<translation>オプションで指定した波を、{0} の波のフィールドより優先します。</translation>
</message>
<message>
<source>Its run-up is {0} m by the method {1}, with the status {2}.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>遡上高は、手法 {1} で{0} mです。ステータスは {2} です。</translation>
</message>
<message>
<source>The star is the case.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>星印が対象のケースです。</translation>
</message>
<message>
<source>H is held at d2.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>Hは水深d2の位置で一定としています。</translation>
</message>
<message>
<source>Hollow points are not ok.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>白抜きの点は、ステータスが ok ではありません。</translation>
</message>
<message>
<source>The curves are of the profile's fit, which misses its bed by {0} of the depth.</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>曲線は地形断面の近似についてのものです。この近似と実際の海底には、水深の{0}のずれがあります。</translation>
</message>
<message>
<source>The curves are of the series' highest crest ({0}).</source>
<extracomment>engine/tools/_coast/sensitivity.py</extracomment>
<translation>曲線は、時系列の最も高い波峰についてのものです（{0}）。</translation>
</message>
<message>
<source>A later crest is higher: {0} m at {1}.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>後続の波峰の方が高く、{1} に{0} mに達します。</translation>
</message>
<message>
<source>The series or the window ends within the crest, so T is too short.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>時系列または対象区間が押し波の途中で終わっているため、Tは短すぎます。</translation>
</message>
<message>
<source>The crest lasts {0} hours, so it may be the tide; see --detide.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>押し波が{0}時間続いているため、潮汐の可能性があります。--detide を参照してください。</translation>
</message>
<message>
<source>{0} starts near {1} m, and H is measured from zero.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>{0} は{1} m付近から始まっていますが、Hは0を基準に測ります。</translation>
</message>
<message>
<source>If that is a tide or a datum, give --detide yes.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>これが潮汐や基準面のずれの場合は、--detide yes を指定してください。</translation>
</message>
<message>
<source>The crest is steeper than a half sine, or follows a trough, so it can run up about {0} times as high as H and T do.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>押し波が正弦半波より急であるか、引き波の後に来るため、遡上高はHとTから求めた値の約{0}倍になることがあります。</translation>
</message>
<message>
<source>Give the flume the series itself.</source>
<extracomment>engine/tools/_coast/wave_parameters.py</extracomment>
<translation>数値水路には、時系列そのものを指定してください。</translation>
</message>
<message>
<source>All the events together recur every {0} years, so a map for any shorter return period will be empty.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>すべてのイベントを合わせても発生は{0}年に1回のため、それより短い再現期間のマップは空になります。</translation>
</message>
<message>
<source>{0} looks like a row of the template, whose numbers are invented.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>{0} はテンプレートの行のようです。テンプレートの数値は架空のものです。</translation>
</message>
<message>
<source>One of the {count} events happens every {years} years on average.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>{count}個のイベントのいずれかが、平均して{years}年に1回起こります。</translation>
</message>
<message>
<source>Realization</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>実現値</translation>
</message>
<message>
<source>Uplift (m)</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>隆起（m）</translation>
</message>
<message>
<source>Subsidence (m)</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>沈降（m）</translation>
</message>
<message>
<source>The catalog as it was read</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>読み込んだカタログ</translation>
</message>
<message>
<source>{0} moves the ground most on land or outside the DEMs.</source>
<extracomment>engine/tools/_hazard/check_catalog.py</extracomment>
<translation>{0} による地盤の変動が最大になるのは、陸上またはDEMの範囲外です。</translation>
</message>
<message>
<source>No scenario exceeds {0} {1} on land.</source>
<extracomment>engine/tools/_hazard/deaggregate.py</extracomment>
<translation>陸上で{0} {1}を超えるシナリオはありません。</translation>
</message>
<message>
<source>{0} groups at {1} levels make over {2} bands.</source>
<extracomment>engine/tools/_hazard/deaggregate.py</extracomment>
<translation>{0}個のグループと{1}個のレベルでは、バンド数が{2}を超えます。</translation>
</message>
<message>
<source>Gather the events in the catalog's column group, or give fewer levels.</source>
<extracomment>engine/tools/_hazard/deaggregate.py</extracomment>
<translation>カタログの列 group でイベントをまとめるか、レベルを減らしてください。</translation>
</message>
<message>
<source>Some flooded cells lie outside the DEM, so their eta is nan.</source>
<extracomment>engine/tools/_hazard/export_tables.py</extracomment>
<translation>浸水したセルの一部がDEMの外にあるため、そのetaはnanになります。</translation>
</message>
<message>
<source>{number}-year flood</source>
<extracomment>engine/tools/_hazard/flood_maps.py</extracomment>
<translation>再現期間{number}年の浸水</translation>
</message>
<message>
<source>No scenario floods any land above the highest tide.</source>
<extracomment>engine/tools/_hazard/flood_zones.py</extracomment>
<translation>最高潮位より高い陸地が浸水するシナリオはありません。</translation>
</message>
<message>
<source>{0} flooded cells lie outside the DEM, so their eta is nodata.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>浸水した{0}個のセルがDEMの外にあるため、そのetaはnodataになります。</translation>
</message>
<message>
<source>This holds for the map of percentile {0}.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>これは {0} パーセンタイルの地図についてのものです。</translation>
</message>
<message>
<source>This holds for the map of the branch {0}.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>これは分岐 {0} の地図についてのものです。</translation>
</message>
<message>
<source>Nothing floods with an annual probability of {0}.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>年超過確率{0}で浸水する場所はありません。</translation>
</message>
<message>
<source>Rarer events may flood a great deal.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>よりまれなイベントでは、大きく浸水する可能性があります。</translation>
</message>
<message>
<source>The map has no sampling error.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>このマップの標本誤差は得られません。</translation>
</message>
<message>
<source>Between two levels the eta of a thin flood can read lower than its own ground.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>2つのレベルの間では、浅い浸水のetaがその場所の地盤高より低くなることがあります。</translation>
</message>
<message>
<source>Give --dem to keep it above.</source>
<extracomment>engine/tools/_hazard/hazard_map.py</extracomment>
<translation>地盤高を下回らないようにするには、--dem を指定してください。</translation>
</message>
<message>
<source>Tsunami hazard</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>津波ハザード</translation>
</message>
<message>
<source>Ground below sea level at the edge of the map counts as land, but may be sea.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>地図の端にある海面より低い地盤は陸地として扱いますが、海の可能性があります。</translation>
</message>
<message>
<source>The greatest depth and the flooded area may then be too large.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>その場合、最大浸水深と浸水面積が過大になることがあります。</translation>
</message>
<message>
<source>Add a wider DEM.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>より広いDEMを追加してください。</translation>
</message>
<message>
<source>The tidal zone is not known, so land that the tide alone covers counts as flooded.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>潮間帯が不明なため、潮汐だけで水に覆われる陸地も浸水域に含めています。</translation>
</message>
<message>
<source>So the sources' shares and the times cannot be shown.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>このため、波源の寄与率と時間は表示できません。</translation>
</message>
<message>
<source>So the sources' shares of the maps cannot be shown.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>そのため、各マップに対する波源の寄与率は表示できません。</translation>
</message>
<message>
<source>{0} does not record its sources, tide or assumptions, so the page cannot show them.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>{0} には波源、潮汐、前提条件が記録されていないため、このページには表示できません。</translation>
</message>
<message>
<source>Give the main output of a new run of hazard-curves.</source>
<extracomment>engine/tools/_hazard/hazard_report.py</extracomment>
<translation>hazard-curves を実行し直して、その主な出力を指定してください。</translation>
</message>
<message>
<source>Time of flooding, {years} years</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>浸水開始時間、再現期間{years}年</translation>
</message>
<message>
<source>No flood of the catalog is {0} m deep on land.</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>カタログには、陸上の浸水深が{0} mに達する浸水がありません。</translation>
</message>
<message>
<source>The catalog cannot support a return period of {0} years: its rarest scenario comes once in {1}.</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>このカタログでは、再現期間{0}年は評価できません。最もまれなシナリオでも{1}年に1回発生します。</translation>
</message>
<message>
<source>A rarer flood may come sooner than the map shows.</source>
<extracomment>engine/tools/_hazard/hazard_times.py</extracomment>
<translation>よりまれな浸水は、マップに示すより早く到達する可能性があります。</translation>
</message>
<message>
<source>{0} floods of the catalog were given as finished rasters, so they are not changed by {1}.</source>
<extracomment>engine/tools/_hazard/scenarios.py</extracomment>
<translation>カタログの浸水のうち{0}件は計算済みのラスタとして指定されているため、{1} は反映されません。</translation>
</message>
<message>
<source>{0} floods of the catalog were given as finished rasters, so the walls of this run do not act on them.</source>
<extracomment>engine/tools/_hazard/scenarios.py</extracomment>
<translation>カタログの浸水のうち{0}件は計算済みのラスタとして指定されているため、今回の計算の堤防は反映されません。</translation>
</message>
<message>
<source>{0} acts only in a 2D run from a source, so it does not change the rows that give a wave.</source>
<extracomment>engine/tools/_hazard/scenarios.py</extracomment>
<translation>{0} は波源からの2次元の計算にだけ作用するため、波を指定した行には影響しません。</translation>
</message>
<message>
<source>{range} % of the value lost</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>価額の{range} %を損失</translation>
</message>
<message>
<source>The maps are for different return periods: {0} and {1} years.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>地図の再現期間が異なります：{0}年と{1}年。</translation>
</message>
<message>
<source>The loss on the {0}-year map is not the {1}-year loss.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>再現期間{0}年の地図での損失は、再現期間{1}年の損失ではありません。</translation>
</message>
<message>
<source>The map joins the floods of many tsunamis, which do not come together.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>この地図は、同時には起こらない多数の津波の浸水を合わせたものです。</translation>
</message>
<message>
<source>The tool loss gives the loss for each return period.</source>
<extracomment>engine/tools/_impact/damage.py</extracomment>
<translation>再現期間ごとの損失は、ツール「年間損失」（loss）で求められます。</translation>
</message>
<message>
<source>The energy is negative at {0} m inland, where the ground is {1} m above the energy line.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>内陸{0} mの位置でエネルギーが負になっており、そこでは地盤がエネルギー線より{1} m高くなっています。</translation>
</message>
<message>
<source>Seaward of there, depths and speeds are lower bounds.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>そこより海側の浸水深と流速は下限値です。</translation>
</message>
<message>
<source>Check the inundation limit, or choose a line along which the water can reach it.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>浸水限界を確認するか、水がそこまで到達できるラインを選んでください。</translation>
</message>
<message>
<source>{0} of {1} transects have a status such as {2}.</source>
<extracomment>engine/tools/_impact/energy_grade_line.py</extracomment>
<translation>{1}本の測線のうち{0}本は、ステータスが {2} などになっています。</translation>
</message>
<message>
<source>{0} of {1} lies where the flow depth is not known: outside the map, on its gaps, at sea or in the tidal zone.</source>
<extracomment>engine/tools/_impact/exposure.py</extracomment>
<translation>{1} の{0}は、浸水深が不明な場所（地図の外、値のない部分、海上、潮間帯）にあります。</translation>
</message>
<message>
<source>That part is not counted as dry or as flooded.</source>
<extracomment>engine/tools/_impact/exposure.py</extracomment>
<translation>その部分は、浸水なしにも浸水ありにも数えません。</translation>
</message>
<message>
<source>Tsunami loss</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>津波による損失</translation>
</message>
<message>
<source>Suppasri et al.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>Suppasriほか</translation>
</message>
<message>
<source>{0} is named like a hazard map, but is taken as one tsunami.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>{0} は、名前からはハザードマップのように見えますが、1つの津波とみなします。</translation>
</message>
<message>
<source>Maps added as tsunamis give too high a loss.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>地図を津波として足し合わせると、損失が過大になります。</translation>
</message>
<message>
<source>If the rows are maps, give --from-maps.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>各行が地図であれば、--from-maps を指定してください。</translation>
</message>
<message>
<source>{0} buildings are wet in every flood, and cause {1} of the annual loss.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>{0}棟の建物はどの浸水でも水に覆われ、年間損失の{1}を占めています。</translation>
</message>
<message>
<source>They may lie at sea or in the tidal zone.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>それらは海上または潮間帯にある可能性があります。</translation>
</message>
<message>
<source>Give --dem, so that such buildings are found.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>そのような建物を検出できるように、--dem を指定してください。</translation>
</message>
<message>
<source>The rarest scenario comes once in {0} years.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>最もまれなシナリオでも{0}年に1回発生します。</translation>
</message>
<message>
<source>For longer return periods the loss is that of the worst scenario, and the real loss may be higher.</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>それより長い再現期間の損失には最悪のシナリオの損失を使うため、実際の損失はさらに大きい可能性があります。</translation>
</message>
<message>
<source>{range} % of the value a year</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>1年あたり価額の{range} %</translation>
</message>
<message>
<source>No loss</source>
<extracomment>engine/tools/_impact/loss.py</extracomment>
<translation>損失なし</translation>
</message>
<message>
<source>Nobody is caught with this delay and speed, so no site was chosen.</source>
<extracomment>engine/tools/_impact/site_refuges.py</extracomment>
<translation>この避難開始までの時間と速度では逃げ遅れる人がいないため、地点は選びませんでした。</translation>
</message>
<message>
<source>Nobody who is caught can reach a candidate in time, so no site was chosen.</source>
<extracomment>engine/tools/_impact/site_refuges.py</extracomment>
<translation>逃げ遅れる人のうち、候補地に間に合う人がいないため、地点は選びませんでした。</translation>
</message>
<message>
<source>{0} hectares of the flooded land have no route to safety.</source>
<extracomment>engine/tools/_impact/walk_time.py</extracomment>
<translation>浸水域のうち{0}ヘクタールには、安全な場所への経路がありません。</translation>
</message>
<message>
<source>If a bridge or a path leads there, add it to --roads.</source>
<extracomment>engine/tools/_impact/walk_time.py</extracomment>
<translation>そこへ通じる橋や道があれば、--roads に追加してください。</translation>
</message>
<message>
<source>The DEM has cells of {0} m under a landslide of {1} m, so its slope is probably too gentle, and its wave too low.</source>
<extracomment>engine/tools/_sources/landslide.py</extracomment>
<translation>長さ{1} mの地すべりに対してDEMのセルサイズが{0} mのため、勾配が緩すぎ、波高も過小になっている可能性が高いです。</translation>
</message>
<message>
<source>Add a finer DEM of the slope.</source>
<extracomment>engine/tools/_sources/landslide.py</extracomment>
<translation>斜面の、より細かいDEMを追加してください。</translation>
</message>
<message>
<source>Without --return-period, the column return_period of {0} is empty.</source>
<extracomment>engine/tools/_sources/random_slip.py</extracomment>
<translation>--return-period が指定されていないため、{0} の列 return_period は空です。</translation>
</message>
<message>
<source>Fill it in on every row before you use the catalog.</source>
<extracomment>engine/tools/_sources/random_slip.py</extracomment>
<translation>カタログを使う前に、すべての行に値を入力してください。</translation>
</message>
<message>
<source>{event}, realization 1</source>
<extracomment>engine/tools/_sources/random_slip.py</extracomment>
<translation>{event}、実現値1</translation>
</message>
<message>
<source>The transects could not be checked in 2D.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>測線の結果を2次元の計算で確認できませんでした。</translation>
</message>
<message>
<source>{0} was also run in 2D, on cells of {1} m.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>{0} は、{1} mのセルで2次元でも計算しました。</translation>
</message>
<message>
<source>Neither method floods any land.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>どちらの手法でも陸地は浸水しません。</translation>
</message>
<message>
<source>The area flooded by both methods is {0} of that flooded by either.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>両方の手法で浸水する面積は、少なくとも一方で浸水する面積の{0}です。</translation>
</message>
<message>
<source>At the shore the transects are {0} times as high as 2D ({1} to {2} along most of the coast).</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>汀線での高さは、測線の結果が2次元の結果の{0}倍です（海岸の大部分で{1}～{2}倍）。</translation>
</message>
<message>
<source>Near ({0}, {1}) they are {2} times.</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>（{0}, {1}）付近では{2}倍です。</translation>
</message>
<message>
<source>See {0}, and run the study with method = "2d".</source>
<extracomment>engine/tools/_study/_check_in_2d.py</extracomment>
<translation>{0} を参照し、method = "2d" を指定して検討を実行してください。</translation>
</message>
<message>
<source>The demo's island and town are invented.</source>
<extracomment>engine/tools/_study/_demo_island.py</extracomment>
<translation>デモの島と町は架空のものです。</translation>
</message>
<message>
<source>They describe no real place.</source>
<extracomment>engine/tools/_study/_demo_island.py</extracomment>
<translation>実在の場所を表すものではありません。</translation>
</message>
<message>
<source>The ocean around it is {0}.</source>
<extracomment>engine/tools/_study/_demo_island.py</extracomment>
<translation>周囲の海は {0} によるものです。</translation>
</message>
<message>
<source>The study's table [{0}] could not be completed.</source>
<extracomment>engine/tools/_study/_impact.py</extracomment>
<translation>検討のテーブル [{0}] を完了できませんでした。</translation>
</message>
<message>
<source>Are --lon and --lat swapped?</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>--lon と --lat が逆になっていませんか？</translation>
</message>
<message>
<source>The nearest shore in the elevation data is {0} km from the study's place, at longitude {1}, latitude {2}.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>標高データ上の最も近い海岸は、スタディの場所（経度 {1}、緯度 {2}）から {0} km 離れています。</translation>
</message>
<message>
<source>If that place is on the coast, the data are wrong there, and the maps say nothing of its flooding.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>その場所が海岸にあるなら、そこのデータは誤っており、地図からその場所の浸水は分かりません。</translation>
</message>
<message>
<source>Look at the DEMs in QGIS.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>QGIS で DEM を確認してください。</translation>
</message>
<message>
<source>No DEM that is fine enough covers {0} of the area, so that part is left out.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>範囲の{0}は十分に細かいDEMで覆われていないため、その部分は除外します。</translation>
</message>
<message>
<source>Add a DEM that covers it.</source>
<extracomment>engine/tools/_study/_new/coast.py</extracomment>
<translation>その部分を覆うDEMを追加してください。</translation>
</message>
<message>
<source>{0} had been edited, so it is kept as {1}.</source>
<extracomment>engine/tools/_study/_new/keeping.py</extracomment>
<translation>{0} は編集されていたため、{1} として残します。</translation>
</message>
<message>
<source>That copy names the same files, so it now has the new study's area and DEMs.</source>
<extracomment>engine/tools/_study/_new/keeping.py</extracomment>
<translation>そのコピーは同じファイルを指すため、新しい検討の範囲とDEMを使うことになります。</translation>
</message>
<message>
<source>That does not mean that it is safe: local faults, landslides and volcanoes are not included.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>安全という意味ではありません。近地の断層、地すべり、火山は含まれていません。</translation>
</message>
<message>
<source>Put the lon and lat of deep water that faces your coast in [source_zones].</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>対象海岸に面した深海域の lon と lat を [source_zones] に記入してください。</translation>
</message>
<message>
<source>The offshore point is at longitude {0}, latitude {1}.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>沖合の地点は経度{0}、緯度{1}です。</translation>
</message>
<message>
<source>Another sea lies nearly as close, and its hazard can be very different.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>ほぼ同じ距離に別の海があり、そのハザードは大きく異なる可能性があります。</translation>
</message>
<message>
<source>The nearest open sea is {0} km away.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>最寄りの外海は{0} km離れています。</translation>
</message>
<message>
<source>The hazard so far away may say little about this coast.</source>
<extracomment>engine/tools/_study/_new/reach.py</extracomment>
<translation>これほど離れた場所のハザードは、この海岸の参考にならない可能性があります。</translation>
</message>
<message>
<source>The shelters are not used, because routes to them need both roads and people.</source>
<extracomment>engine/tools/_study/_new/town.py</extracomment>
<translation>避難場所への経路には道路と人口の両方が必要なため、避難場所は使いません。</translation>
</message>
<message>
<source>The sources' shares are not mapped.</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>波源ごとの寄与率はマップにしていません。</translation>
</message>
<message>
<source>Dominant source</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>寄与が最大の波源</translation>
</message>
<message>
<source>Dominant magnitude</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>寄与が最大のマグニチュード</translation>
</message>
<message>
<source>{number}-year speed</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>再現期間{number}年の流速</translation>
</message>
<message>
<source>{number}-year momentum flux</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>再現期間{number}年の運動量フラックス</translation>
</message>
<message>
<source>Probability of over {number} m</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>{number} mを超える確率</translation>
</message>
<message>
<source>Edges of floods over {number} m</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>{number} m超の浸水域の境界</translation>
</message>
<message>
<source>Edges of the floods</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>浸水域の境界</translation>
</message>
<message>
<source>Sampling error of the {number}-year flood</source>
<extracomment>engine/tools/_study/_products.py</extracomment>
<translation>再現期間{number}年の浸水の標本誤差</translation>
</message>
<message>
<source>Without a tide, floods are computed at mean sea level.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>潮汐がない場合、浸水は平均海面で計算します。</translation>
</message>
<message>
<source>Download about {0} MB under these licences?</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>これらのライセンスに同意して、約{0} MBをダウンロードしますか？</translation>
</message>
<message>
<source>Nothing was written.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>何も出力していません。</translation>
</message>
<message>
<source>Run it again later: it goes on from what has arrived.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>後でもう一度実行してください。受信済みの続きから再開します。</translation>
</message>
<message>
<source>To go on without what failed, give --what these kinds: {0}.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>失敗したものを除いて続けるには、--what に次の種類を指定してください：{0}。</translation>
</message>
<message>
<source>The download of {0} failed.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>{0} のダウンロードに失敗しました。</translation>
</message>
<message>
<source>The rest was written.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>それ以外は出力しました。</translation>
</message>
<message>
<source>To add it later, run again with --what set to {0}.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>後で追加するには、--what に {0} を指定して再実行してください。</translation>
</message>
<message>
<source>Give the study a local record of sea level, or tide stages.</source>
<extracomment>engine/tools/_study/download.py</extracomment>
<translation>検討に、現地の潮位記録または潮位を指定してください。</translation>
</message>
<message>
<source>Tsunami hazard at {place}</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>{place} の津波ハザード</translation>
</message>
<message>
<source>A sample of {0} scenarios may hold none of the rare, great earthquakes, so the floods can be far too small.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>{0}個のシナリオの標本には、まれな巨大地震が1つも含まれないことがあり、浸水が大幅に過小になる可能性があります。</translation>
</message>
<message>
<source>Use it only to try the toolbox.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>ツールボックスの試用にのみ使ってください。</translation>
</message>
<message>
<source>The study has no tide, so its floods are computed at mean sea level.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>この検討には潮汐がないため、浸水は平均海面で計算します。</translation>
</message>
<message>
<source>A tsunami at high tide floods more.</source>
<extracomment>engine/tools/_study/new_study.py</extracomment>
<translation>満潮時の津波では、浸水がより大きくなります。</translation>
</message>
<message>
<source>The finest DEM, {0}, lies outside the area.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>最も細かいDEM {0} は、範囲の外にあります。</translation>
</message>
<message>
<source>There {0} is used, a DEM with {1} m cells.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>そこでは、セルが{1} mのDEMである {0} を使います。</translation>
</message>
<message>
<source>There {0} is used, a surface model with {1} m cells.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>そこでは、セルが{1} mの表層モデルである {0} を使います。</translation>
</message>
<message>
<source>{0} of the area lies beyond the finest DEM.{1} Add a fine DEM of that part, or draw a smaller area.</source>
<extracomment>engine/tools/_study/prepare_dem.py</extracomment>
<translation>範囲の{0}が、最も細かいDEMの外にあります。{1}その部分の細かいDEMを追加するか、範囲を小さく描いてください。</translation>
</message>
<message>
<source>Earthquakes</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>地震</translation>
</message>
<message>
<source>Transects beside 2D</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>測線と2次元計算の比較</translation>
</message>
<message>
<source>{name} (screening)</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>{name}（概略評価）</translation>
</message>
<message>
<source>DEMO: this coast is invented.</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>デモ：この海岸は架空のものです。</translation>
</message>
<message>
<source>{0} gives several events the seed {1}, so their patterns of slip are alike, and not independent.</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>{0} では複数のイベントに同じシード{1}が指定されているため、それらのすべり分布は互いに似ており、独立ではありません。</translation>
</message>
<message>
<source>Give each its own seed, or none.</source>
<extracomment>engine/tools/_study/study.py</extracomment>
<translation>イベントごとに別のシードを指定するか、シードを省略してください。</translation>
</message>
<message>
<source>A = a0 - a1 log10(p), where p is the probability that a given peak tops A sigma, in a forecast with N peaks.</source>
<extracomment>engine/tools/_tides/envelope_calibration.py</extracomment>
<translation>A = a0 - a1 log10(p) です。ここでpは、ピークがN個ある予測で、ある1つのピークがシグマのA倍を超える確率です。</translation>
</message>
<message>
<source>Published values are in brackets.</source>
<extracomment>engine/tools/_tides/envelope_calibration.py</extracomment>
<translation>括弧内は文献の値です。</translation>
</message>
<message>
<source>For the highest frequency band: eta_e is the mean height, in sigmas, of the peaks that top A sigma.</source>
<extracomment>engine/tools/_tides/envelope_calibration.py</extracomment>
<translation>最も高い周波数帯についての値です。eta_e は、シグマのA倍を超えるピークの平均の高さを、シグマを単位として表したものです。</translation>
</message>
<message>
<source>The predictions in {0} end at {1}, and so does the forecast; give --constituents.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>{0} の推算潮位は {1} で終わるため、予測もそこで終わります。--constituents を指定してください。</translation>
</message>
<message>
<source>{0} runs on to {1}, past this forecast, which is for its first onset.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>{0} は、この予測の期間を過ぎて {1} まで続いています。この予測は、記録中の最初の津波の始まりについてのものです。</translation>
</message>
<message>
<source>For a later tsunami, cut the record to start a day before that.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>後の津波を対象にするには、その1日前から始まるように記録を切り出してください。</translation>
</message>
<message>
<source>The forecast holds near this gauge, for a distant tsunami in the Pacific. It says nothing of the first four hours, of currents, or of a local tsunami's edge waves. It is statistical: single waves can top it, by up to 0.5 m in published cases. It is no all-clear by itself.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>この予測は、太平洋の遠地津波について、この観測点の近くで有効です。最初の4時間、流れ、近地津波のエッジ波については、何も予測しません。統計的な予測のため、個々の波は上回ることがあり、公表された事例では最大0.5 m上回っています。この予測だけで安全と判断することはできません。</translation>
</message>
<message>
<source>Within the {0} days for which the tide is known, the level does not stay under {1} m for a whole tidal day.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>潮汐がわかっている{0}日間には、水位が丸1太陰日にわたって{1} m未満にとどまることはありません。</translation>
</message>
<message>
<source>The record already tops the forecast, by {0} m at {1}.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>記録は、{1} にすでに予測を{0} m上回っています。</translation>
</message>
<message>
<source>Unless that is a fault of the gauge, the forecast is too low: raise --sigma-hours.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>検潮器の故障でなければ、予測が低すぎます。--sigma-hours を大きくしてください。</translation>
</message>
<message>
<source>The record reaches {0} m as late as {1}, after the forecast has it clear.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>記録は、予測では安全になるとされた時刻より後の {1} にも、{0} mに達しています。</translation>
</message>
<message>
<source>Do not rely on clear_after.</source>
<extracomment>engine/tools/_tides/later_waves.py</extracomment>
<translation>clear_after の値は信頼しないでください。</translation>
</message>
<message>
<source>The tide explains only {0} of the variance of {1}; check its times.</source>
<extracomment>engine/tools/_tides/tide_analysis.py</extracomment>
<translation>潮汐では {1} の分散の{0}しか説明できません。時刻を確認してください。</translation>
</message>
<message>
<source>The result is by dt, which uses no series, pattern or amplitude; see --method.</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>この結果は dt によるもので、時系列、パターン、振幅は使っていません。--method を参照してください。</translation>
</message>
<message>
<source>Mean (m)</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>平均（m）</translation>
</message>
<message>
<source>Standard deviation (m)</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>標準偏差（m）</translation>
</message>
<message>
<source>The effective stage is the steady tide on which the tsunami would reach as high as it does on the real one. The longer its high waves keep coming, the higher that is.</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>実効潮位とは、津波が実際の潮汐の場合と同じ高さに達するような、一定の潮位です。高い波が長く続くほど、実効潮位は高くなります。</translation>
</message>
<message>
<source>Tidal uncertainty</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>潮位の不確実性</translation>
</message>
<message>
<source>The effective stage</source>
<extracomment>engine/tools/_tides/tide_exceedance.py</extracomment>
<translation>実効潮位</translation>
</message>
<message>
<source>The thrust dips under the deep ocean, and away from the land.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>逆断層が、陸から離れる向きに、深海の下へ傾斜しています。</translation>
</message>
<message>
<source>It dips to the right of the trench line, so check the line's direction.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>断層は海溝軸の右側に傾斜するため、ラインの向きを確認してください。</translation>
</message>
<message>
<source>Give a smoother or shorter line as --trench.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>より滑らかなライン、またはより短いラインを --trench に指定してください。</translation>
</message>
<message>
<source>About {0} of the shallow part of {1} lies beyond the mesh.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>{1} の浅い部分の約{0}が、メッシュの外にあります。</translation>
</message>
<message>
<source>Give the whole line as --trench.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>ライン全体を --trench に指定してください。</translation>
</message>
<message>
<source>The slab reaches --max-depth along only {0} of the trench; the rest is left out.</source>
<extracomment>engine/tools/_zones/make_zone.py</extracomment>
<translation>スラブが --max-depth に達するのは海溝の{0}の区間だけで、残りは除外します。</translation>
</message>
<message>
<source>The point is not assessed: no open sea within {0} km is {1} m deep.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>{0} km以内に水深{1} mの外海がないため、この地点は評価していません。</translation>
</message>
<message>
<source>The point was moved {0} km, to open water {1} m deep at longitude {2}, latitude {3}.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>地点を{0} km移動し、経度{2}、緯度{3}にある水深{1} mの外海に置きました。</translation>
</message>
<message>
<source>Another sea lies nearly as close, at longitude {0}, latitude {1}, and its hazard can be very different.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>ほぼ同じ距離の経度{0}、緯度{1}に別の海があり、そのハザードは大きく異なることがあります。</translation>
</message>
<message>
<source>Give the longitude and latitude of deep water that faces your coast.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>対象の海岸に面した深い海の経度と緯度を指定してください。</translation>
</message>
<message>
<source>Give a smaller --min-depth.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>--min-depth をより小さくしてください。</translation>
</message>
<message>
<source>Check in point.gpkg that it faces your coast.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>その地点が対象の海岸に面していることを、point.gpkg で確認してください。</translation>
</message>
<message>
<source>The point is not assessed: no source zone sends a wave of {0} cm to it.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>{0} cmの波をもたらす地震活動域がないため、この地点は評価していません。</translation>
</message>
<message>
<source>Offshore tsunami hazard</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>沖合の津波ハザード</translation>
</message>
<message>
<source>That does not mean that it is safe.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>これは、安全という意味ではありません。</translation>
</message>
<message>
<source>Local faults, landslides and volcanoes are not included.</source>
<extracomment>engine/tools/_zones/offshore_hazard.py</extracomment>
<translation>近隣の断層、地すべり、火山は考慮していません。</translation>
</message>
<message>
<source>Expect a standard error of about {0}% in the {1}-year flood heights.</source>
<extracomment>engine/tools/_zones/sample_scenarios.py</extracomment>
<translation>再現期間{1}年の浸水高には、約{0}%の標準誤差が見込まれます。</translation>
</message>
<message>
<source>Earthquake rates: {zone}</source>
<extracomment>engine/tools/_zones/zone_rates.py</extracomment>
<translation>地震の発生頻度：{zone}</translation>
</message>
<message>
<source>The profiles of transects of {0} do not match {1}: {2} on land and {3} at sea.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>{0} の測線の地形断面が {1} と一致しません（陸上で{2}本、海上で{3}本）。</translation>
</message>
<message>
<source>Unless they are swath means, they were moved, or cast with another DEM, unit or offset: cast them again.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>一定の幅で平均した断面でなければ、測線が移動されたか、別のDEM、単位、オフセットで作成されています。測線を作成し直してください。</translation>
</message>
<message>
<source>{0} of {1} transects are flagged {2}, as near ({3}, {4}).</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>（{3}, {4}）付近など、{1}本の測線のうち{0}本に {2} のフラグが付いています。</translation>
</message>
<message>
<source>They get no run-up.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>これらの遡上高は計算しません。</translation>
</message>
<message>
<source>{0} of {1} transects, as near ({2}, {3}), lie in a narrow bay or behind other land.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>{1}本の測線のうち{0}本は、狭い湾の中やほかの陸地の陰にあります（例：{2}, {3} 付近）。</translation>
</message>
<message>
<source>A transect is a line across the coast, and omits shelter and resonance.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>測線は海岸を横切る1本の線であり、遮蔽と共振は考慮しません。</translation>
</message>
<message>
<source>The flood there can be twice or half as high as computed.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>そこでの浸水の高さは、計算値の2倍にも半分にもなることがあります。</translation>
</message>
<message>
<source>In the layer of transects, the column 'caution' marks them.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>測線のレイヤでは、列 'caution' にそれらの印が付いています。</translation>
</message>
<message>
<source>Map those places in 2D.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>それらの場所の地図は、2次元の計算で作成してください。</translation>
</message>
<message>
<source>{0} profiles were drawn straight across a narrow void or sea of unknown depth.</source>
<extracomment>engine/transects/casting.py</extracomment>
<translation>{0}本の地形断面では、幅の狭い欠損や水深が不明な海を直線で補間しました。</translation>
</message>
<message>
<source>The database and the formulas take a series as its highest crest alone.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>データベースと算定式は、時系列のうち最も高い波峰だけを使います。</translation>
</message>
<message>
<source>A trough before it, or a train of waves, can run up higher.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>その前に引き波がある場合や、波が連続する場合は、遡上高がより高くなることがあります。</translation>
</message>
<message>
<source>The flume takes the whole series.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>数値水路は時系列全体を使います。</translation>
</message>
<message>
<source>Real profiles, and any profile at another sea level, are replaced by five-parameter fits.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>実際の地形断面と、潮位が異なる地形断面は、5つのパラメータによる近似に置き換えます。</translation>
</message>
<message>
<source>That can move a run-up by tens of percent.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>そのため、遡上高が数十パーセント変わることがあります。</translation>
</message>
<message>
<source>It does so even where the status is ok, and error_m does not include it.</source>
<extracomment>engine/transects/estimates.py</extracomment>
<translation>これはステータスが ok の場合にも起こり、error_m には含まれません。</translation>
</message>
<message>
<source>{0} of the map's shoreline, islets included, is over {1} m from any transect with a run-up.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>マップの海岸線（小島を含む）の{0}は、遡上高のあるどの測線からも{1} mを超えて離れています。</translation>
</message>
<message>
<source>The land behind it is not modelled, rather than dry.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>その背後の陸地は、浸水なしではなく計算対象外です。</translation>
</message>
<message>
<source>It is nodata.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>そこはnodataになります。</translation>
</message>
<message>
<source>Add transects there, or see --max-gap.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>そこに測線を追加するか、--max-gap を参照してください。</translation>
</message>
<message>
<source>A flood reaches the edge of the map.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>浸水がマップの端に達しています。</translation>
</message>
<message>
<source>If that is inland, give an --area that holds it.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>そこが内陸の場合は、浸水域全体を含む --area を指定してください。</translation>
</message>
<message>
<source>The map's cells of {0} m are coarser than the DEM's {1} m.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>マップの{0} mのセルは、DEMの{1} mより粗くなっています。</translation>
</message>
<message>
<source>Dikes, and gaps in them, that are narrower than a cell are lost, and with them whole floods.</source>
<extracomment>engine/transects/flooding.py</extracomment>
<translation>セルより幅の狭い堤防やその切れ目は失われ、それに伴って浸水がまるごと見落とされます。</translation>
</message>
<message>
<source>The hybrid's bed and land are a smooth wall: Manning's n acts only seaward of its cut.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>ハイブリッドでは海底と陸地を滑らかな壁面として扱い、マニングの粗度係数は接続位置より沖側だけに作用します。</translation>
</message>
<message>
<source>On gentle or rough land it therefore floods farther than the flume.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>そのため、勾配の緩い陸地や粗度の大きい陸地では、数値水路より遠くまで浸水します。</translation>
</message>
<message>
<source>The hybrid takes some {0} minutes a case, so {1} will take about {2} hours on this machine, and up to ten times that on a gentle shelf.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>ハイブリッドは1ケースに約{0}分かかるため、{1}ケースではこのコンピュータで約{2}時間、勾配の緩い大陸棚では最大でその10倍かかります。</translation>
</message>
<message>
<source>It is meant for the few that matter most.</source>
<extracomment>engine/transects/hybrid_runs.py</extracomment>
<translation>この手法は、特に重要な少数のケース向けです。</translation>
</message>
<message>
<source>{0} was computed by another version of the flume; consider rebuilding it.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>{0} は別のバージョンの数値水路で計算されています。作成し直すことを検討してください。</translation>
</message>
<message>
<source>{0} is from the hybrid, whose land is smooth whatever --manning.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>{0} はハイブリッドによるもので、--manning にかかわらず陸地は滑らかです。</translation>
</message>
<message>
<source>{0} of {1} {2} have a status such as {3}.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>{1}件の {2} のうち{0}件は、ステータスが {3} などになっています。</translation>
</message>
<message>
<source>Some transects start in water under 1/{0} of the depth at which the wave is given.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>一部の測線は、波を与えた水深の1/{0}より浅い場所から始まっています。</translation>
</message>
<message>
<source>Green's law ignores what the slope between reflects, so their run-up errs high.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>グリーンの法則はその間の斜面での反射を考慮しないため、これらの遡上高は高めになります。</translation>
</message>
<message>
<source>Add a DEM that reaches deep water.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>深い海まで含むDEMを追加してください。</translation>
</message>
<message>
<source>The toes lie between {0} and {1} m deep, and the wave is taken to be as high at each.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>沖側端の水深は{0}～{1} mですが、波の高さはどの沖側端でも同じとみなします。</translation>
</message>
<message>
<source>Give the depth at which it is known (--wave-depth, or a wave_depth column).</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>波の高さがわかっている位置の水深を指定してください（--wave-depth、または列 wave_depth）。</translation>
</message>
<message>
<source>A crest of {0} s is too short for a tsunami, and for shallow-water theory in deep water.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>継続時間が{0} sの押し波は、津波としても、深い海に浅水理論を適用するうえでも短すぎます。</translation>
</message>
<message>
<source>Times are in seconds.</source>
<extracomment>engine/transects/runups.py</extracomment>
<translation>時間の単位は秒です。</translation>
</message>
<message>
<source>No built-in zone stands for the faults off south-west Iberia (1755).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>イベリア半島南西沖の断層（1755年）を表す内蔵の活動域はありません。</translation>
</message>
<message>
<source>No built-in zone stands for the faults of the western Mediterranean (2003).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>地中海西部の断層（2003年）を表す内蔵の活動域はありません。</translation>
</message>
<message>
<source>No built-in zone stands for the faults of Sicily, Calabria and the Adriatic (1693, 1908).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>シチリア、カラブリア、アドリア海の断層（1693年、1908年）を表す内蔵の活動域はありません。</translation>
</message>
<message>
<source>No built-in zone stands for the normal faults of the Aegean and Marmara seas (1956, 2020).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>エーゲ海とマルマラ海の正断層（1956年、2020年）を表す内蔵の活動域はありません。</translation>
</message>
<message>
<source>No built-in zone stands for the faults of the Levant (551).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>レバント地方の断層（551年）を表す内蔵の活動域はありません。</translation>
</message>
<message>
<source>No built-in zone stands for the faults of Jamaica, Hispaniola, the Virgin Islands and Venezuela (1867).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>ジャマイカ、イスパニョーラ島、バージン諸島、ベネズエラの断層（1867年）を表す内蔵の活動域はありません。</translation>
</message>
<message>
<source>No built-in zone stands for the faults and volcanoes of Hawaii (1868, 1975).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>ハワイの断層と火山（1868年、1975年）を表す内蔵の活動域はありません。</translation>
</message>
<message>
<source>No built-in zone stands for the faults off Haida Gwaii (2012).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>ハイダ・グワイ沖の断層（2012年）を表す内蔵の活動域はありません。</translation>
</message>
<message>
<source>No built-in zone stands for the faults of the Makassar Strait and Palu Bay (2018).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>マカッサル海峡とパル湾の断層（2018年）を表す内蔵の活動域はありません。</translation>
</message>
<message>
<source>No built-in zone stands for the faults within the Philippines (1994).</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>フィリピン諸島内の断層（1994年）を表す内蔵の活動域はありません。</translation>
</message>
<message>
<source>They have caused tsunamis in this region, and may control the hazard here.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>これらはこの地域で津波を起こしたことがあり、この場所のハザードを支配する可能性があります。</translation>
</message>
<message>
<source>Add them with make-zone, or as a second catalog.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>make-zone で追加するか、2つ目のカタログとして追加してください。</translation>
</message>
<message>
<source>About once in {0} years, the widest ruptures of Cascadia lift this coast by more than {1} m, and by {2} m on average.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>およそ{0}年に1回、カスケード沈み込み帯の最も幅の広い断層破壊によって、この海岸は{1} mを超えて隆起します。その隆起量は平均{2} mです。</translation>
</message>
<message>
<source>The marshes of Cascadia sank in past earthquakes.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>カスケード沈み込み帯の湿地は、過去の地震では沈降しました。</translation>
</message>
<message>
<source>Compare with a copy of the zone's file in which the deepest edge has less weight.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>最も深い下端の重みを小さくした波源域ファイルのコピーと比較してください。</translation>
</message>
<message>
<source>The zone {0} gives {1} of the {2}-year hazard, and no expert has reviewed its {3}.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>活動域 {0} は再現期間{2}年のハザードの{1}を占めますが、その {3} は専門家の確認を受けていません。</translation>
</message>
<message>
<source>Have them checked before the result is used for planning.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>結果を計画に使う前に、これらの確認を受けてください。</translation>
</message>
<message>
<source>The zones give only {0} m here in {1} years.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>この場所では、活動域による再現期間{1}年の高さは{0} mにすぎません。</translation>
</message>
<message>
<source>Local faults, landslides and volcanoes are not included, and they probably control the hazard.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>近隣の断層、地すべり、火山は考慮しておらず、おそらくそれらがハザードを支配します。</translation>
</message>
<message>
<source>The {0}-year level of {1} m is too high for linear waves in {2} m of water.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>再現期間{0}年のレベル{1} mは、水深{2} mで線形の波として扱うには高すぎます。</translation>
</message>
<message>
<source>Give a greater --min-depth.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>--min-depth をより大きくしてください。</translation>
</message>
<message>
<source>{0} of the {1}-year hazard peaks at the very end of the run, so later waves may be higher.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>再現期間{1}年のハザードの{0}は計算の終了間際に最大となるため、後続波はさらに高い可能性があります。</translation>
</message>
<message>
<source>Give a --duration longer than {0} s.</source>
<extracomment>engine/zones/caveats.py</extracomment>
<translation>--duration を{0} sより長くしてください。</translation>
</message>
<message>
<source>The zones {0} and {1} lie on one another, so that fault's earthquakes may be counted twice.</source>
<extracomment>engine/zones/choosing.py</extracomment>
<translation>活動域 {0} と {1} は重なっているため、その断層の地震が二重に数えられる可能性があります。</translation>
</message>
<message>
<source>To replace a built-in zone, give your file its name.</source>
<extracomment>engine/zones/choosing.py</extracomment>
<translation>内蔵の活動域を置き換えるには、ファイルにその活動域と同じ名前を付けてください。</translation>
</message>
<message>
<source>The DEMs cover only {0} of the zone {1}.</source>
<extracomment>engine/zones/unit_waves.py</extracomment>
<translation>DEMは活動域 {1} の{0}しか覆っていません。</translation>
</message>
<message>
<source>The rest sends no wave, so the hazard is too low.</source>
<extracomment>engine/zones/unit_waves.py</extracomment>
<translation>残りの部分からは波が発生しないため、ハザードは過小評価になります。</translation>
</message>
<message>
<source>Add a DEM that covers it, or leave --dem out.</source>
<extracomment>engine/zones/unit_waves.py</extracomment>
<translation>活動域を覆うDEMを追加するか、--dem を省略してください。</translation>
</message>
</context>
</TS>
