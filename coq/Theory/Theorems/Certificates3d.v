(** What the checker of triangulations in space, as shipped, accepts is Delaunay. *)
(* bytecode: public org.plumbline.DelaunayCertificates.accepts3d *)
From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Delaunay Trusted.Certificates
  Delaunay.Local Checker.Running Checker.Listing Checker.Cells Checker.Examples
  Bytecode.Certificates3d.
From Plumbline Require Delaunay.Space Theorems.CertificateTables Theorems.Orient3d
  Theorems.Insphere.
Import ListNotations.
Open Scope Z_scope.

Definition lender (f i : Z) : Z := Z.lxor f (4 - i).

Lemma same_cell h k : 0 <= k < 4 -> Z.lxor h k / 4 = h / 4.
Proof.
  intros Hk. change 4 with (2 ^ 2). rewrite <- !Z.shiftr_div_pow2, Z.shiftr_lxor by easy.
  now rewrite (Z.shiftr_div_pow2 k), Z.div_small, Z.lxor_0_r.
Qed.

Lemma lends_own : 0 < 4 /\ forall f i, 0 < i < 4 -> lender f i / 4 = f / 4.
Proof. split; [easy|]. intros f i Hi. apply same_cell. lia. Qed.

Lemma no_difference a b c p q r :
  Z.lor (Z.lor (Z.lxor a p) (Z.lxor b q)) (Z.lxor c r) = 0 -> a = p /\ b = q /\ c = r.
Proof. rewrite !Z.lor_eq_0_iff, !Z.lxor_eq_0_iff. tauto. Qed.

Ltac pairwise :=
  repeat apply Forall2_cons;
  lazymatch goal with H : ?goal |- ?goal => exact H | _ => apply Forall2_nil end.

(** The methods that come after the tests of [Tables], and rely on them. *)
Section Methods.
Variables (memory : heap) (a b c : nat) (xyz : list double) (v certificate : list Z).
Variables points simplices cells : Z.
Local Notation position := (position3d xyz).
Local Notation vertex := (vertex_at 4 lender v certificate).
Local Notation mate := (int_of certificate).
Local Notation tests m arguments := (accepts_only_if m (Array a :: arguments) memory).
Local Notation gives m arguments z := (reads m arguments memory (Returned (Int z))).

Hypothesis xyz_at : doubles_at memory a xyz.
Hypothesis v_at : ints_at memory b v.
Hypothesis certificate_at : ints_at memory c certificate.
Hypothesis sizes : size xyz = 3 * points /\ size v = 4 * simplices /\
  size certificate = 4 * cells + points /\ 0 < simplices <= cells /\ 0 <= points /\
  size xyz < 2 ^ 31 /\ size certificate < 2 ^ 31.
Hypothesis xyz_finite : each 0 (size xyz) (fun k => finite (double_of xyz k)).
Hypothesis vertices : table v 0 (size v) vertex points.
Hypothesis mates : table certificate 0 (4 * cells) mate (4 * cells).
Hypothesis corners_of_points : table certificate (4 * cells) (size certificate) mate (size v).

Ltac coordinates := all_of xyz_finite.

Lemma orientation_reads p q r s :
  0 <= p < points -> 0 <= q < points -> 0 <= r < points -> 0 <= s < points ->
  gives SpaceChecker_orientation [Array a; Int p; Int q; Int r; Int s]
    (sign (orientation3d [position p; position q; position r; position s])).
Proof.
  run tt. predicate Theorems.Orient3d.orient3d_exact; [coordinates|]. now follow_paths tt.
Qed.

Lemma inSphere_reads p q r s t :
  0 <= p < points -> 0 <= q < points -> 0 <= r < points -> 0 <= s < points -> 0 <= t < points ->
  gives SpaceChecker_inSphere [Array a; Int p; Int q; Int r; Int s; Int t]
    (sign (in_sphere space [position p; position q; position r; position s] (position t))).
Proof.
  run tt. predicate Theorems.Insphere.insphere_exact; [coordinates|]. now follow_paths tt.
Qed.

Lemma isSame_tests p q : p < points -> q < points ->
  tests SpaceChecker_isSame [Int p; Int q] (p = q \/ 0 <= p /\ 0 <= q /\ position p = position q).
Proof.
  run tt; [right | now left]. repeat split; try assumption.
  unfold position3d. f_equal; [f_equal|]; apply Doubles.equal_real; assumption || coordinates.
Qed.

Let whole : size v = 4 * simplices := proj1 (proj2 sizes).
Local Notation attached := (attached 4 v certificate cells).
Local Notation vertex_range := (vertex_range lends_own whole vertices mates).

Lemma vertex_bound h : attached h -> vertex h < points.
Proof. apply (vertex_bound lends_own whole vertices mates). lia. Qed.

Lemma ghostVertex_reads h : attached h -> size v <= h ->
  gives SpaceChecker_ghostVertex [Array b; Array c; Int h] (vertex h).
Proof.
  intros Hh Hghost. assert (Hlent := lent_vertex lends_own whole mates h Hh Hghost).
  destruct Hh as [Hh Hbase].
  unfold lender at 1 in Hlent. cbv zeta in Hlent. run tt; try lia.
  now rewrite vertex_at_infinity.
Qed.

Lemma vertex_reads h : attached h ->
  gives SpaceChecker_vertex [Array b; Array c; Int h] (vertex h).
Proof. intros Hh. pose proof (proj1 Hh). now run ghostVertex_reads. Qed.

Lemma isProbeBeyond_tests p q r : 0 <= p < points -> 0 <= q < points -> 0 <= r < points ->
  tests SpaceChecker_isProbeBeyond [Array b; Int p; Int q; Int r]
    (beyond space position vertex [p; q; r]).
Proof.
  run orientation_reads; try lia; repeat (apply led_by_zero; [assumption|]);
    now apply led_by_negative.
Qed.

Lemma hasProbeBeyond_tests t : 0 <= t < simplices ->
  tests SpaceChecker_hasProbeBeyond [Array b; Int t]
    (Exists (probe_beyond space position vertex) (corners space t)).
Proof.
  destruct (Space.tetrahedron_facets t) as (Hfirst & Hsecond & Hthird & Hfourth).
  run isProbeBeyond_tests; one_of ltac:(eapply beyond_facet; [eassumption | exact Hholds]).
Qed.

Lemma isBesideProbe_tests t : 0 <= t < simplices ->
  tests SpaceChecker_isBesideProbe [Array b; Int t] (probe_outside_box space position vertex t).
Proof.
  run tt; apply Exists_cons_hd; (left + right); repeat apply Forall_cons; try apply Forall_nil;
    (apply Doubles.less_true; [coordinates .. | assumption]).
Qed.

Lemma simplexHolds_tests t : 0 <= t < simplices ->
  tests SpaceChecker_simplexHolds [Array b; Int t] (simplex_holds space position vertex t).
Proof.
  run (orientation_reads, isBesideProbe_tests, hasProbeBeyond_tests);
    (split; [now apply sign_positive | tauto]).
Qed.

Lemma shareIndices_tests h m : 0 <= h < size v -> 0 <= m < size v ->
  accepts_only_if SpaceChecker_shareIndices [Array b; Int h; Int m] memory
    (share_positions space position vertex h m).
Proof.
  intros Hh Hm.
  assert (Hcorner : forall g k, 0 <= g < size v -> 0 <= k < 4 -> 0 <= Z.lxor g k < size v).
  { intros g k Hg Hk%(same_cell g). arithmetic. }
  pose proof (Hcorner h 1 Hh). pose proof (Hcorner h 2 Hh). pose proof (Hcorner h 3 Hh).
  pose proof (Hcorner m 1 Hm). pose proof (Hcorner m 2 Hm). pose proof (Hcorner m 3 Hm).
  run tt. revert Htest.
  repeat apply Z.min_case; intros (Hfirst & Hsecond & Hthird)%no_difference;
    apply (same_index position) in Hfirst, Hsecond, Hthird; one_of ltac:(pairwise).
Qed.

Lemma attached_facet h k : attached h -> 0 <= k < 4 -> attached (Z.lxor h k).
Proof. unfold Cells.attached. intros Hh Hk%(same_cell h). rewrite Hk. arithmetic. Qed.

Lemma sharePositions_tests h m : attached h -> attached m ->
  tests SpaceChecker_sharePositions [Array b; Array c; Int h; Int m]
    (share_positions space position vertex h m).
Proof.
  intros Hh Hm. run vertex_reads; try (now apply attached_facet).
  assert (Hbound : forall g k, attached g -> 0 <= k < 4 -> vertex (Z.lxor g k) < points)
    by (intros; now apply vertex_bound, attached_facet).
  assert (Hsame : forall i j, 0 <= i < 4 /\ 0 <= j < 4 ->
    tests SpaceChecker_isSame [Int (vertex (Z.lxor h i)); Int (vertex (Z.lxor m j))]
      (same_vertex position vertex (Z.lxor h i) (Z.lxor m j)))
    by (intros i j [Hi Hj]; apply isSame_tests; now apply Hbound).
  clear - Hsame. follow_paths Hsame; one_of ltac:(pairwise).
Qed.

Lemma facetHolds_tests h m : 0 <= h < m -> m < size v ->
  tests SpaceChecker_facetHolds [Array b; Array c; Int h; Int m]
    (meet space simplices position vertex mate True h m).
Proof.
  run (shareIndices_tests, sharePositions_tests, inSphere_reads); try (unfold Cells.attached; lia).
  all: split; cbn [arity space];
    [assumption .. | intros ? _; (easy || now apply sign_not_positive) | lia].
Qed.

Definition corner_holds h := (h mod 4 = 0 -> simplex_holds space position vertex (h / 4)) /\
  looks_back space simplices position vertex mate True h.

Lemma prefetch_tests low high : 0 <= low -> high <= size v ->
  accepts_only_if SpaceChecker_prefetch [Array b; Array c; Int low; Int high] memory
    (each low high (fun _ => True)).
Proof. now scan tt. Qed.

Lemma blockHolds_tests low high : 0 <= low -> high <= size v ->
  tests SpaceChecker_blockHolds [Array b; Array c; Int low; Int high] (each low high corner_holds).
Proof. scan (simplexHolds_tests, facetHolds_tests); split; intro; assumption || lia. Qed.

Lemma simplicesHold_tests :
  tests SpaceChecker_simplicesHold [Array b; Array c] (each 0 (4 * simplices) corner_holds).
Proof.
  apply (accepts_weaken (each 0 ((size v - 1) / 256 + 1) (fun block =>
    each (256 * block) (256 * block + Z.min 256 (size v - 256 * block)) corner_holds))).
  - intros Hblocks h Hh. apply (Hblocks (h / 256)); arithmetic.
  - now scan (prefetch_tests, blockHolds_tests).
Qed.

Lemma ghostsHold_tests count : count = cells ->
  tests SpaceChecker_ghostsHold [Array b; Array c; Int count]
    (each simplices cells (ghost_holds space simplices position vertex mate)).
Proof.
  assert (Hcorner : forall t i, 0 <= t < cells -> 0 <= i < 4 -> mate (4 * t) < size v ->
    attached (4 * t + i)).
  { intros t i Ht Hi Hbase. unfold Cells.attached. replace ((4 * t + i) / 4) with t; arithmetic. }
  scan (vertex_reads, isProbeBeyond_tests);
    try (apply vertex_range; [|arithmetic]); try (apply Hcorner; lia).
  split; [cbn [arity space]; lia|].
  eapply beyond_facet; [apply Space.tetrahedron_facets | assumption].
Qed.

Hypothesis ghosts : each simplices cells (ghost_holds space simplices position vertex mate).

Lemma all_attached h : 0 <= h < 4 * cells -> attached h.
Proof. apply (all_attached lends_own whole). intros t Ht. now apply ghosts. Qed.

Lemma ghostFacetHolds_tests m : size v <= m < 4 * cells -> 0 <= mate m < m ->
  tests SpaceChecker_ghostFacetHolds [Array b; Array c; Int (mate m); Int m]
    (meet space simplices position vertex mate True (mate m) m).
Proof.
  intros Hm Hearlier. assert (Hfinite : size v <= mate m -> m mod 4 <> 0).
  { intros Hghost Hfirst. destruct (all_attached m) as [_ Hbase]; [lia|].
    replace (4 * (m / 4)) with m in Hbase; arithmetic. }
  run (sharePositions_tests, vertex_reads, orientation_reads);
    try (apply vertex_range; [|arithmetic]); try (apply all_attached; arithmetic).
  all: split; cbn [arity space]; try assumption; try lia. intros _. unfold side.
  rewrite (proj1 (Space.tetrahedron_facets _)). now apply sign_not_positive.
Qed.

Lemma ghostFacetsHold_tests :
  tests SpaceChecker_ghostFacetsHold [Array b; Array c; Int (4 * cells)]
    (each (4 * simplices) (4 * cells) (looks_back space simplices position vertex mate True)).
Proof. scan ghostFacetHolds_tests; intro; assumption || lia. Qed.

Lemma pointsHold_tests : tests SpaceChecker_pointsHold [Array b; Array c; Int (4 * cells)]
  (each 0 points (fun p => exists h, 0 <= h < 4 * simplices /\ position (vertex h) = position p)).
Proof.
  scan isSame_tests. exists (mate (4 * cells + i)). split; [lia|].
  match goal with Hsame : _ \/ _ |- _ => now destruct Hsame as [-> | (_ & _ & ->)] end.
Qed.
End Methods.

Lemma accepts_tests memory a b c xyz v certificate :
  doubles_at memory a xyz -> ints_at memory b v -> ints_at memory c certificate ->
  accepts_only_if SpaceChecker_accepts [Array a; Array b; Array c] memory
    (exists points simplices cells,
       checked space lender (position3d xyz) True xyz v certificate points simplices cells).
Proof.
  intros Hxyz Hv Hcertificate. pose proof (doubles_size _ _ _ Hxyz).
  pose proof (ints_size _ _ _ Hv). pose proof (ints_size _ _ _ Hcertificate). run tt.
  remember (size xyz / 3) as points. remember (size v / 4) as simplices.
  remember ((size certificate - points) / 4) as cells.
  assert (Hsizes : size xyz = 3 * points /\ size v = 4 * simplices /\
    size certificate = 4 * cells + points /\ 0 < simplices <= cells /\ 0 <= points /\
    size xyz < 2 ^ 31 /\ size certificate < 2 ^ 31) by arithmetic.
  replace (size certificate - points) with (4 * cells) by lia. clear - Hxyz Hv Hcertificate Hsizes.
  past (CertificateTables.areFinite_tests memory a xyz); follow_paths tt.
  rename Hholds into Hfinite. past (CertificateTables.areIndices_tests memory b v); follow_paths tt.
  apply (vertex_table 4 lender v certificate) in Hholds.
  do 2 (past (CertificateTables.areIndices_tests memory c certificate); follow_paths tt).
  past (CertificateTables.halfLookBack_tests memory c certificate);
    follow_paths (simplicesHold_tests, ghostsHold_tests, ghostFacetsHold_tests, pointsHold_tests).
  exists points, simplices, cells. split; try assumption.
  apply tests_suffice; try eassumption; [exact lends_own | apply Hsizes ..].
Qed.

(** For all arrays, [accepts3d] returns and writes nothing. If it returns true, the tetrahedra are a
    Delaunay triangulation of the points, whatever the certificate. *)
Theorem accepts3d_sound : forall h a b c xyz tetrahedra certificate,
  doubles_at h a xyz -> ints_at h b tetrahedra -> ints_at h c certificate ->
  accepts_only_if DelaunayCertificates_accepts3d [Array a; Array b; Array c] h
    (lists_delaunay axes3d orientation3d xyz tetrahedra).
Proof.
  run accepts_tests. destruct Hholds as (points & simplices & cells & Hchecked).
  apply (checked_is_listed _ _ _ _ _ _ _ _ _ _ Hchecked); try easy.
  - intros t. change (range _) with [0; 1; 2; 3]. cbn [map]. now rewrite Z.add_0_r.
  - intros p. change (range _) with [0; 1; 2]. cbn [map]. now rewrite Z.add_0_r.
  - apply Space.local_delaunay3d.
Qed.

(** * The theorem is not vacuous *)

(** A cube, whose corners are on a sphere, and by fours on the planes of the hull. *)
Example cospherical : accepted DelaunayCertificates_accepts3d
  [0; 0; 0; 1; 0; 0; 0; 1; 0; 1; 1; 0; 0; 0; 1; 1; 0; 1; 0; 1; 1; 1; 1; 1]
  [1; 4; 2; 0; 1; 6; 2; 4; 1; 5; 6; 4; 1; 3; 2; 6; 1; 5; 3; 6; 3; 5; 7; 6]
  [24; 28; 32; 5; 36; 3; 9; 13; 40; 6; 44; 18; 48; 7; 17; 52; 22; 14; 11; 56; 60; 64; 16; 68; 0;
   39; 34; 31; 1; 33; 54; 27; 2; 29; 26; 45; 4; 51; 43; 25; 8; 62; 46; 38; 10; 35; 42; 59; 12; 53;
   65; 37; 15; 49; 30; 58; 19; 71; 55; 47; 20; 69; 41; 67; 21; 50; 70; 63; 23; 61; 66; 57; 3; 16;
   14; 20; 11; 21; 23; 22].
Proof. by_running. Qed.

(** A point inside an edge of the hull, and one inside a face. *)
Example flat_hull : accepted DelaunayCertificates_accepts3d
  [0; 0; 0; 4; 0; 0; 0; 4; 0; 0; 0; 4; 0; 0; 2; 1; 1; 0]
  [5; 0; 1; 4; 5; 2; 0; 4; 3; 2; 5; 4; 3; 5; 1; 4; 3; 5; 2; 1]
  [20; 12; 5; 24; 28; 2; 8; 32; 6; 14; 36; 19; 1; 40; 9; 18; 44; 48; 15; 11; 0; 25; 31; 43; 3; 21;
   46; 34; 4; 33; 38; 22; 7; 29; 27; 45; 10; 41; 30; 50; 13; 37; 49; 23; 16; 35; 26; 51; 17; 42;
   39; 47; 6; 19; 18; 16; 15; 17].
Proof. by_running. Qed.

(** Two repeated points. One is a vertex under both its indices, and the other under one. *)
Example duplicates : accepted DelaunayCertificates_accepts3d
  [0; 0; 0; 4; 0; 0; 0; 4; 0; 0; 0; 4; 1; 1; 1; 4; 0; 0; 1; 1; 1]
  [0; 6; 2; 3; 1; 0; 4; 2; 1; 4; 0; 3; 1; 2; 4; 3]
  [12; 16; 8; 4; 3; 15; 20; 11; 2; 24; 13; 7; 0; 10; 28; 5; 1; 27; 22; 30; 6; 31; 18; 26; 9; 29;
   23; 17; 14; 25; 19; 21; 10; 12; 13; 15; 14; 12; 14].
Proof. by_running. Qed.
