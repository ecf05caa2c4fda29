(** A mesh that passed the local tests: its corners, their sites, and its probe. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Delaunay.
From Plumbline.Theory.Delaunay Require Import Local Linear Algebra.
Import ListNotations.
Local Open Scope Z_scope.

Class mesh {point} (S : shape point) := {
  points : Z;
  simplices : Z;
  cells : Z;
  position : Z -> point;
  vertex : Z -> Z;
  mate : Z -> Z;
  passed : local S points simplices cells position vertex mate }.

Notation corner := (at_corner position vertex).

Lemma in_range count i : In i (range count) <-> 0 <= i < count.
Proof.
  unfold range. rewrite in_map_iff. split.
  - intros (k & <- & Hk%in_seq). lia.
  - intros Hi. exists (Z.to_nat i). rewrite in_seq. lia.
Qed.

Section Mesh.
Context {point} {S : shape point} {V : vectors} {A : algebra S} {M : mesh S}.
Local Notation n := (arity S).

Definition all_corners : list Z := range (n * cells).

Lemma below_cell h t : h < n * t <-> h / n < t.
Proof.
  pose proof arity_positive as Hn. split; [now apply Z.div_lt_upper_bound|].
  intros Hless. apply Z.nle_gt. intros Hge%(Z.div_le_lower_bound _ _ _ Hn). lia.
Qed.

Lemma cell_of_first t : n * t / n = t.
Proof. pose proof arity_positive. rewrite Z.mul_comm. apply Z.div_mul. lia. Qed.

Lemma not_first h : h <> n * (h / n) -> h mod n <> 0.
Proof. pose proof arity_positive. rewrite Z.mod_eq; lia. Qed.

Lemma in_cells count h : 0 <= h < n * count <-> 0 <= h / n < count.
Proof. pose proof (below_cell h 0). pose proof (below_cell h count). lia. Qed.

Lemma in_all_corners h : In h all_corners <-> 0 <= h / n < cells.
Proof. unfold all_corners. rewrite in_range. apply in_cells. Qed.

Lemma counts : 0 < simplices <= cells.
Proof. apply passed. Qed.

(** Whether a corner has a point for its vertex, as all but the first of a ghost do. *)
Definition finite_corner (h : Z) : Prop :=
  0 <= h / n < cells /\ (h / n < simplices \/ h <> n * (h / n)).

Lemma finite_vertex h : finite_corner h -> 0 <= vertex h < points.
Proof.
  intros [Hh Hfinite]. apply passed; [now apply in_cells|].
  rewrite below_cell. destruct Hfinite; auto using not_first.
Qed.

Definition label (h : Z) : option point := if vertex h <? 0 then None else Some (corner h).

Lemma label_finite h : finite_corner h -> label h = Some (corner h).
Proof. intros Hh%finite_vertex. unfold label. destruct (Z.ltb_spec (vertex h) 0); [lia|easy]. Qed.

Lemma label_ghost t : simplices <= t < cells -> label (n * t) = None.
Proof. intros Ht. unfold label. now rewrite (ghost_vertex _ _ _ _ _ _ _ passed). Qed.

Lemma same_label h k : same_vertex position vertex h k -> label h = label k.
Proof.
  unfold label. intros [Hsame|(Hh & Hk & ->)]; [unfold at_corner; now rewrite Hsame|].
  destruct (Z.ltb_spec (vertex h) 0), (Z.ltb_spec (vertex k) 0); (lia || reflexivity).
Qed.

Lemma mate_paired h : In h all_corners -> In (mate h) all_corners /\ mate (mate h) = h.
Proof. unfold all_corners. rewrite !in_range. apply passed. Qed.

Lemma mate_reversed h : In h all_corners -> h <= mate h ->
  exists ks, In ks (reversals S (facet S (mate h))) /\ map label (facet S h) = map label ks.
Proof.
  intros Hh%in_range Hlower.
  pose proof (mates_reversed _ _ _ _ _ _ _ passed h Hh Hlower) as (ks & Hks & Hsame)%Exists_exists.
  exists ks. split; [exact Hks|]. clear Hks.
  induction Hsame as [|a b l l' Hab _ IH]; [reflexivity|]. cbn. now rewrite IH, (same_label a b).
Qed.

(** [side], for any vector. *)
Definition facet_form (h : Z) (x : vector) : R :=
  det (map (fun k => lift (corner k)) (facet S h) ++ [x]).

Lemma side_facet_form h p : side S position vertex h p = facet_form h (lift p).
Proof. unfold side. now rewrite orientation_det, map_app, map_map. Qed.

Definition is_probe (c : vector) : Prop :=
  forall h, In h all_corners -> probe_beyond S position vertex h -> (facet_form h c < 0)%R.

Lemma probe_exists : exists c, is_probe c.
Proof.
  destruct (lexicographic_vector (map facet_form all_corners)
    (map (fun k => lift (corner k)) (corners S 0)) (lift (corner 0))) as (c & Hc).
  { apply Forall_map, Forall_forall. intros h _. apply det_linear. }
  exists c. intros h Hh Hbeyond. apply Hc; [now apply in_map|].
  rewrite map_map. erewrite map_ext; [exact Hbeyond|]. intros k. symmetry. apply side_facet_form.
Qed.

End Mesh.

Class probed {point} (S : shape point) {V : vectors} {A : algebra S} {M : mesh S} := {
  probe : vector;
  probe_sides : is_probe probe }.
