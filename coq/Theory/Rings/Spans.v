(** Rings in arrays, edge by edge, and the first fault among a span of indices. *)

From Coq Require Import Bool List ZArith Reals Lia.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Import Trusted.Statements Trusted.Grid.Spec Trusted.Rings Jvm.Arrays.
Import ListNotations.
Local Open Scope Z_scope.

Lemma span_empty first : span first first = [].
Proof. unfold span. now rewrite Z.sub_diag. Qed.

Lemma span_next first k : first <= k -> span first (k + 1) = span first k ++ [k].
Proof.
  intros Hk. unfold span. replace (Z.to_nat (k + 1 - first)) with (S (Z.to_nat (k - first))) by lia.
  rewrite seq_S, map_app. cbn [map]. do 2 f_equal. lia.
Qed.

Lemma in_span first stop i : In i (span first stop) <-> first <= i < stop.
Proof.
  unfold span. rewrite in_map_iff. setoid_rewrite in_seq. split; [intros (k & Hk); lia|].
  exists (Z.to_nat (i - first)). lia.
Qed.

Lemma upwards (P : Z -> Prop) first :
  P first -> (forall k, first <= k -> P k -> P (k + 1)) -> forall k, first <= k -> P k.
Proof. intros Hfirst Hnext. apply Z.le_ind; [now intros ? ? -> | exact Hfirst | exact Hnext]. Qed.

Lemma span_split first k stop :
  first <= k -> k <= stop -> span first stop = span first k ++ span k stop.
Proof.
  intros Hk. revert stop. apply upwards; [now rewrite span_empty, app_nil_r|].
  intros stop Hstop IH. now rewrite !span_next, IH, app_assoc by lia.
Qed.

(** * Faults *)

Section Faults.
Variables (bad : Z -> bool) (message : Z -> value).
Let faults first stop := flat_map (fun i => fault (bad i) (message i)) (span first stop).

Lemma no_faults first stop :
  (forall i, first <= i < stop -> bad i = false) -> faults first stop = [].
Proof.
  setoid_rewrite <- in_span. unfold faults. induction (span first stop) as [|i others IH]; [easy|].
  intros Hgood. cbn. rewrite Hgood, IH; auto with datatypes.
Qed.

Lemma first_fault first stop k : first <= k < stop -> bad k = true ->
  (forall i, first <= i < k -> bad i = false) ->
  exists later, faults first stop = message k :: later.
Proof.
  intros Hk Hbad Hgood%no_faults. unfold faults in *.
  rewrite (span_split first (k + 1)), span_next, !flat_map_app, Hgood by lia.
  cbn. rewrite Hbad. now eexists.
Qed.
End Faults.

(** * Edges *)

Section Vertices.
Variable xy : list double.

Definition x_of (i : Z) := double_of xy (2 * i).
Definition y_of (i : Z) := double_of xy (2 * i + 1).
Definition vertex (i : Z) : point2 := (real (x_of i), real (y_of i)).
Definition finite_vertex (i : Z) := finite (x_of i) /\ finite (y_of i).
Definition finite_vertices first stop := forall i, first <= i < stop -> finite_vertex i.
Definition all_finite := forall i, 0 <= i < size xy -> finite (double_of xy i).

Lemma all_finite_vertices count : size xy = 2 * count -> all_finite <-> finite_vertices 0 count.
Proof.
  intros Hsize. split; intros Hfinite i Hi; [split; apply Hfinite; lia|].
  destruct (Z.Even_or_Odd i) as [[k ->]|[k ->]]; apply Hfinite; lia.
Qed.

Variables first stop : Z.

Definition before (i : Z) := if i =? first then stop - 1 else i - 1.

(** The edges that lead to the vertices before [k]. *)
Definition path (k : Z) : list edge := map (fun i => (vertex (before i), vertex i)) (span first k).

Lemma before_first : before first = stop - 1.
Proof. unfold before. now rewrite Z.eqb_refl. Qed.

Lemma before_next k : first <= k -> before (k + 1) = k.
Proof. unfold before. destruct (Z.eqb_spec (k + 1) first); lia. Qed.

Lemma before_stop : before stop = stop - 1.
Proof. unfold before. now destruct (_ =? _). Qed.

Lemma before_range i : first <= i < stop -> first <= before i < stop.
Proof. unfold before. destruct (Z.eqb_spec i first); lia. Qed.

Lemma finite_all_round :
  (forall i, first <= i < stop -> finite (x_of (before i)) /\ finite (y_of i)) ->
  finite_vertices first stop.
Proof.
  intros Hfinite i Hi. split; [|now apply Hfinite]. destruct (Z.eq_dec i (stop - 1)) as [->|].
  - rewrite <- before_first. apply Hfinite. lia.
  - rewrite <- (before_next i) by lia. apply Hfinite. lia.
Qed.

Lemma path_empty : path first = [].
Proof. unfold path. now rewrite span_empty. Qed.

Lemma path_next k : first <= k -> path (k + 1) = path k ++ [(vertex (before k), vertex k)].
Proof. intros Hk. unfold path. now rewrite span_next, map_app. Qed.

Lemma ring_path : first <= stop -> ring xy first stop = path stop.
Proof.
  intros Horder. change (edges (map vertex (span first stop)) = path stop).
  destruct (Z.eq_dec stop first) as [Hempty|Hfull]; [now rewrite Hempty, path_empty, span_empty|].
  assert (Hpath : forall k, first <= k -> forall rest,
    let vertices := map vertex (span first k) ++ rest in
    combine (vertex (stop - 1) :: vertices) vertices =
    path k ++ combine (vertex (before k) :: rest) rest).
  { refine (upwards _ _ _ _); cbv zeta; [now rewrite path_empty, span_empty, before_first|].
    intros k Hk IH rest.
    now rewrite span_next, path_next, before_next, map_app, <- !app_assoc, IH. }
  specialize (Hpath stop Horder []). cbv zeta in Hpath. rewrite !app_nil_r in Hpath.
  rewrite <- Hpath. unfold edges. do 2 f_equal.
  replace stop with (stop - 1 + 1) at 1 by lia. rewrite span_next, map_app by lia. apply last_last.
Qed.
End Vertices.
