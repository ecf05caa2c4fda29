(** What the checker of hulls in space, as shipped, accepts is the boundary of the hull. *)
(* bytecode: public org.plumbline.DelaunayCertificates.acceptsHull3d *)
From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Delaunay Trusted.Hulls Trusted.Certificates
  Delaunay.Local Checker.Running Checker.Listing Checker.Corners Checker.Examples Hulls.Conditions
  Hulls.Polyhedra Hulls.Signs Bytecode.Hulls3d.
From Plumbline Require Hulls.Boundary Theorems.CertificateTables Theorems.Orient3d.
Import ListNotations.
Open Scope Z_scope.

Lemma next_reads memory h : 0 <= h < 2 ^ 31 - 1 ->
  reads PlaneChecker_next [Int h] memory (Returned (Int (next h))).
Proof. run tt. symmetry. apply next_value. Qed.

Lemma previous_reads memory h : 0 <= h < 2 ^ 31 - 2 ->
  reads PlaneChecker_previous [Int h] memory (Returned (Int (previous h))).
Proof. run tt. symmetry. apply next_value. Qed.

Section Methods.
Variables (memory : heap) (a b c : nat) (xyz : list double) (v certificate : list Z).
Variables points count : Z.
Local Notation position := (position3d xyz).
Local Notation w := (fun h => position (int_of v h)).
Local Notation mate := (int_of certificate).
Local Notation behind t p := (depth (facet_at w t) (position p)).
Local Notation tests m arguments := (accepts_only_if m (Array a :: Array b :: arguments) memory).
Local Notation gives m arguments z := (reads m (Array a :: arguments) memory (Returned (Int z))).

Hypothesis xyz_at : doubles_at memory a xyz.
Hypothesis v_at : ints_at memory b v.
Hypothesis certificate_at : ints_at memory c certificate.
Hypothesis sizes : size xyz = 3 * points /\ size v = 3 * count /\ 0 < count /\ 0 <= points /\
  4 * size v + points < size certificate < 2 ^ 31 /\ size xyz < 2 ^ 31.
Hypothesis xyz_finite : each 0 (size xyz) (fun k => finite (double_of xyz k)).
Hypothesis vertices : table v 0 (size v) (int_of v) points.
Hypothesis entries : table certificate 0 (size certificate) mate (size v).

Lemma orientation_reads p q r s :
  0 <= p < points -> 0 <= q < points -> 0 <= r < points -> 0 <= s < points ->
  gives SpaceChecker_orientation [Int p; Int q; Int r; Int s]
    (sign (orientation3d [position p; position q; position r; position s])).
Proof.
  run tt. predicate Theorems.Orient3d.orient3d_exact; [all_of xyz_finite|]. now follow_paths tt.
Qed.

Lemma depth_reads t p : 0 <= t < count -> 0 <= p < points ->
  gives PolyhedronChecker_depth [Array b; Int t; Int p] (sign (behind t p)).
Proof. run orientation_reads. f_equal. symmetry. apply depth_swapped. Qed.

Ltac by_signs :=
  apply favors_by_signs; change (facet_at w 0) with [w 0; w 1; w 2]; cbn [map fold_right];
  repeat constructor; lia.

Lemma facetHolds_tests inner t : 0 <= inner < points -> 0 <= t < count ->
  tests PolyhedronChecker_facetHolds [Int inner; Int t]
    (favors (depth (facet_at w t)) (position inner :: facet_at w 0)).
Proof.
  pose proof (fun p => sign_bounds (behind t p)) as Hsign.
  generalize (Hsign (int_of v 0)) (Hsign (int_of v 1)) (Hsign (int_of v 2)) (Hsign inner).
  clear Hsign. run depth_reads. by_signs.
Qed.

Lemma separates_tests t p q r :
  0 <= t < count -> 0 <= p < points -> 0 <= q < points -> 0 <= r < points ->
  tests PolyhedronChecker_separates [Int t; Int p; Int q; Int r] (separated w t).
Proof.
  pose proof (fun h => sign_bounds (orientation3d [position p; position r; position q; w h])) as
    Hsign.
  generalize (Hsign 0) (Hsign 1) (Hsign 2). clear Hsign. cbv beta. run orientation_reads.
  eexists. split; [apply (orientation_affine (position p) (position r) (position q))|].
  split; [by_signs|]. repeat apply Forall_cons; try apply Forall_nil; now apply sign_not_positive.
Qed.

Local Notation inner := (position (int_of v (mate (4 * size v)))).
Definition facet_holds t :=
  favors (depth (facet_at w t)) (inner :: facet_at w 0) /\ (t <> 0 -> separated w t).

Lemma facetsHold_tests : tests PolyhedronChecker_facetsHold [Array c] (each 0 count facet_holds).
Proof. scan (facetHolds_tests, separates_tests); (split; [|intro]); assumption || lia. Qed.

Lemma cornerHolds_tests h : 0 <= h < 3 * count ->
  tests PolyhedronChecker_cornerHolds [Array c; Int h] (corner_holds w mate h).
Proof.
  intros Hh. pose proof (corners_within h count Hh). pose proof (corners_within (mate h) count).
  run (next_reads, previous_reads, depth_reads).
  apply edge_holds; auto using sign_not_negative; congruence.
Qed.

Lemma isSharp_tests h k : 0 <= h < 3 * count -> 0 <= k < 3 * count ->
  tests PolyhedronChecker_isSharp [Array c; Int h; Int k]
    (each 0 (3 * count) (corner_holds w mate) -> sharp count w h).
Proof.
  intros Hh Hk. pose proof (corners_within h count Hh).
  run (next_reads, previous_reads, depth_reads). intros Hcorners.
  apply (crease_sharp count w mate h k); auto using sign_positive;
    [lia | apply Hcorners; lia | congruence].
Qed.

Definition is_corner h := corner_holds w mate h /\ exists k, 0 <= k < 3 * count /\ w k = w h /\
  (each 0 (3 * count) (corner_holds w mate) -> sharp count w k).

Lemma cornersHold_tests : tests PolyhedronChecker_cornersHold [Array c]
  (each 0 (3 * count) is_corner).
Proof.
  scan (cornerHolds_tests, isSharp_tests). split; [assumption|]. exists (mate (size v + i)).
  split; [lia | split; [congruence | assumption]].
Qed.

Lemma pointHolds_tests t p : 0 <= t < count -> 0 <= p < points ->
  tests PolyhedronChecker_pointHolds [Int t; Int p] (encloses w t (position p)).
Proof.
  run (depth_reads, orientation_reads). repeat split; auto using sign_positive, sign_not_negative.
  cbn [corners_of wall polyhedron]. unfold triangle_wall. rewrite !Forall_cons_iff.
  destruct (round_triangle t) as (-> & -> & -> & -> & -> & ->). auto using sign_not_negative.
Qed.

Lemma pointsHold_tests : tests PolyhedronChecker_pointsHold [Array c]
  (each 0 points (fun p => exists t, 0 <= t < count /\ encloses w t (position p))).
Proof. scan pointHolds_tests. eexists. split; [|eassumption]. arithmetic. Qed.

Lemma tests_suffice : each 0 count facet_holds -> each 0 (3 * count) is_corner ->
  each 0 points (fun p => exists t, 0 <= t < count /\ encloses w t (position p)) ->
  lists_hull axes3d depth3d xyz v.
Proof.
  intros Hfacets Hcorners Hpoints.
  assert (Hedges : each 0 (3 * count) (corner_holds w mate)) by now intros h Hh; apply Hcorners.
  exists (map position (range points)), (map (facet_at w) (range count)). split; [|split].
  - apply points_listed3d; easy.
  - apply (cells_listed position points v (int_of v) 3 count corners_of);
      [lia | lia | exact vertices | exact three_corners].
  - apply (Boundary.convex_surface_bounds (S := polyhedron) count w mate
      (map position (range points)) inner).
    split; cbn [width polyhedron]; try assumption; try lia.
    + apply in_map, in_range, vertices, entries. lia.
    + intros h Hh. apply in_map, in_range, vertices. lia.
    + intros h Hh. destruct (entries h); lia.
    + intros h (_ & k & Hk & Hsame & Hsharp)%Hcorners. eauto.
    + intros p (i & <- & Hi)%in_listed. now apply Hpoints.
Qed.
End Methods.

Lemma accepts_tests memory a b c xyz v certificate :
  doubles_at memory a xyz -> ints_at memory b v -> ints_at memory c certificate ->
  accepts_only_if PolyhedronChecker_accepts [Array a; Array b; Array c] memory
    (lists_hull axes3d depth3d xyz v).
Proof.
  intros Hxyz Hv Hcertificate. pose proof (doubles_size _ _ _ Hxyz).
  pose proof (ints_size _ _ _ Hv). pose proof (ints_size _ _ _ Hcertificate). run tt.
  remember (size xyz / 3) as points. remember (size v / 3) as count.
  assert (Hsizes : size xyz = 3 * points /\ size v = 3 * count /\ 0 < count /\ 0 <= points /\
    4 * size v + points < size certificate < 2 ^ 31 /\ size xyz < 2 ^ 31) by arithmetic.
  clear - Hxyz Hv Hcertificate Hsizes.
  past (CertificateTables.areFinite_tests memory a xyz); follow_paths tt.
  past (CertificateTables.areIndices_tests memory b v); follow_paths tt.
  past (CertificateTables.areIndices_tests memory c certificate);
    follow_paths (facetsHold_tests, cornersHold_tests, pointsHold_tests).
  eapply tests_suffice; eassumption.
Qed.

(** For all arrays, [acceptsHull3d] returns and writes nothing. If it returns true, the triangles
    are the boundary of the points' convex hull, whatever the certificate. *)
Theorem acceptsHull3d_sound : forall h a b c xyz triangles certificate,
  doubles_at h a xyz -> ints_at h b triangles -> ints_at h c certificate ->
  accepts_only_if DelaunayCertificates_acceptsHull3d [Array a; Array b; Array c] h
    (lists_hull axes3d depth3d xyz triangles).
Proof. now run accepts_tests. Qed.

(** * The theorem is not vacuous *)

(** A cube, with a repeated corner, and points inside an edge, a face and itself. *)
Example cube : accepted DelaunayCertificates_acceptsHull3d
  [0; 0; 0; 2; 0; 0; 0; 2; 0; 2; 2; 0; 0; 0; 2; 2; 0; 2; 0; 2; 2; 2; 2; 2; 1; 0; 0; 1; 1; 2; 1; 1;
   1; 2; 2; 2]
  [1; 0; 3; 1; 5; 0; 4; 0; 5; 4; 2; 0; 6; 2; 4; 6; 4; 5; 7; 2; 6; 7; 6; 5; 3; 0; 2; 3; 2; 7; 3; 7;
   5; 1; 3; 5]
  [26; 35; 4; 6; 2; 34; 3; 15; 10; 24; 8; 12; 11; 17; 18; 7; 21; 13; 14; 23; 27; 16; 30; 19; 9;
   29; 0; 20; 32; 25; 22; 33; 28; 31; 5; 1; 33; 25; 30; 33; 35; 25; 16; 25; 35; 16; 26; 25; 20;
   26; 16; 20; 16; 35; 31; 26; 20; 31; 20; 35; 30; 25; 26; 30; 26; 31; 30; 31; 35; 33; 30; 35; 3;
   7; 24; 3; 23; 7; 14; 7; 23; 14; 13; 7; 12; 13; 14; 12; 14; 23; 29; 13; 12; 29; 12; 23; 24; 7;
   13; 24; 13; 29; 24; 29; 23; 3; 24; 23; 0; 0; 0; 3; 4; 5; 6; 7; 8; 9; 10; 11; 12; 13; 14; 15;
   16; 17; 18; 19; 20; 21; 22; 23; 24; 25; 4; 27; 28; 29; 30; 31; 32; 33; 34; 35; 4; 9; 27; 27;
   27; 15; 21; 21; 27; 9; 15; 12; 27].
Proof. by_running. Qed.
