(** From numbered points and cells to those that arrays list. *)

From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Delaunay Trusted.Listed Delaunay.Local Checker.Running.
Import ListNotations.
Local Open Scope Z_scope.

Lemma nth_error_range {B} (f : Z -> B) count i b :
  nth_error (map f (range count)) i = Some b <-> Z.of_nat i < count /\ f (Z.of_nat i) = b.
Proof.
  unfold range. rewrite map_map, nth_error_map. destruct (Z.lt_ge_cases (Z.of_nat i) count).
  - rewrite (nth_error_nth' _ O), seq_nth by (rewrite ?seq_length; lia). cbn. intuition congruence.
  - rewrite (proj2 (nth_error_None _ _)) by (rewrite seq_length; lia). split; [discriminate|lia].
Qed.

Lemma Forall2_maps {A B C} (related : B -> C -> Prop) (f : A -> B) (g : A -> C) l :
  (forall a, In a l -> related (f a) (g a)) -> Forall2 related (map f l) (map g l).
Proof. induction l; constructor; auto using in_eq, in_cons. Qed.

Lemma in_listed {B} (f : Z -> B) count b :
  In b (map f (range count)) <-> exists t, f t = b /\ 0 <= t < count.
Proof. rewrite in_map_iff. split; intros (t & Hb & Ht%in_range); eauto. Qed.

Definition position2d (xy : list double) (p : Z) : R * R :=
  (real (double_of xy (2 * p)), real (double_of xy (2 * p + 1))).

Definition position3d (xyz : list double) (p : Z) : R * R * R :=
  (real (double_of xyz (3 * p)), real (double_of xyz (3 * p + 1)),
   real (double_of xyz (3 * p + 2))).

Lemma points_listed {point} (axes : list (point -> R)) position d coordinates points :
  0 <= d -> 0 <= points -> size coordinates = d * points ->
  each 0 (size coordinates) (fun k => finite (double_of coordinates k)) ->
  (forall p, map (fun axis => axis (position p)) axes =
     map (fun i => real (double_of coordinates (d * p + i))) (range d)) ->
  lists_points axes coordinates (map position (range points)).
Proof.
  intros Hd Hpoints Hsize Hfinite Haxes. split; [now apply all_finite|].
  assert (Hlisted : map (double_of coordinates) (range (size coordinates)) = coordinates)
    by apply elements_by_index.
  rewrite <- Hlisted at 1. rewrite map_map, Hsize, map_records, !flat_map_concat_map, map_map
    by lia.
  f_equal. apply map_ext. intros p. symmetry. apply Haxes.
Qed.

Lemma points_listed2d xy points : 0 <= points -> size xy = 2 * points ->
  each 0 (size xy) (fun k => finite (double_of xy k)) ->
  lists_points axes2d xy (map (position2d xy) (range points)).
Proof.
  intros. apply (points_listed _ _ 2); try easy.
  intros p. change (range 2) with [0; 1]. cbn [map]. now rewrite Z.add_0_r.
Qed.

Lemma points_listed3d xyz points : 0 <= points -> size xyz = 3 * points ->
  each 0 (size xyz) (fun k => finite (double_of xyz k)) ->
  lists_points axes3d xyz (map (position3d xyz) (range points)).
Proof.
  intros. apply (points_listed _ _ 3); try easy.
  intros p. change (range 3) with [0; 1; 2]. cbn [map]. now rewrite Z.add_0_r.
Qed.

Lemma cells_listed {point} (position : Z -> point) points v vertex width count corners :
  0 <= count -> size v = Z.of_nat width * count -> table v 0 (size v) vertex points ->
  (forall t, corners t = map (Z.add (Z.of_nat width * t)) (range (Z.of_nat width))) ->
  lists_cells width (map position (range points)) v
    (map (fun t => map (fun h => position (vertex h)) (corners t)) (range count)).
Proof.
  intros Hcount Hsize Htable Hcorners. split.
  - apply Forall_map, Forall_forall. intros t _. rewrite Hcorners. unfold range.
    now rewrite !map_length, seq_length, Nat2Z.id.
  - erewrite (map_ext _ _ (A := Z) (B := list point)) by (intros t; now rewrite Hcorners, map_map).
    rewrite <- flat_map_concat_map, <- (map_records (fun h => position (vertex h))), <- Hsize
      by lia.
    rewrite <- (elements_by_index 0 v) at 1. apply Forall2_maps. intros h Hh%in_range.
    destruct (Htable h Hh) as [Hentry Hbound]. unfold int_of in Hentry.
    now rewrite Hentry, nth_error_range, Z2Nat.id.
Qed.

Lemma two_corners t : [2 * t; 2 * t + 1] = map (Z.add (Z.of_nat 2 * t)) (range (Z.of_nat 2)).
Proof. change (range _) with [0; 1]. cbn [map]. now rewrite Z.add_0_r. Qed.

Lemma three_corners t :
  [3 * t; 3 * t + 1; 3 * t + 2] = map (Z.add (Z.of_nat 3 * t)) (range (Z.of_nat 3)).
Proof. change (range _) with [0; 1; 2]. cbn [map]. now rewrite Z.add_0_r. Qed.

Lemma sign_not_negative x : 0 <= sign x -> (0 <= x)%R.
Proof. destruct (Doubles.sign_cases x) as [[]|[[]|[]]]; [lia | now right | now left]. Qed.

Lemma sign_bounds x : -1 <= sign x <= 1.
Proof. destruct (Doubles.sign_cases x) as [[]|[[]|[]]]; lia. Qed.

(** Shows that the arguments of a predicate are finite, given that an array's entries are. *)
Ltac all_of finite := repeat apply Forall_cons; try apply Forall_nil; apply finite; lia.
