(** Finite sums, and weighted means of points. *)

From Coq Require Import List Reals Lra Classical_Prop.
From Plumbline Require Import Trusted.Delaunay.
Local Open Scope R_scope.

Section Totals.
Context {A : Type}.
Implicit Types (f g : A -> R) (l : list A).

Lemma total_cons f a l : total f (a :: l) = f a + total f l.
Proof. reflexivity. Qed.

Lemma total_ext f g l : (forall a, In a l -> f a = g a) -> total f l = total g l.
Proof.
  induction l as [|a l IH]; intros Heq; [reflexivity|].
  rewrite !total_cons, Heq, IH; auto using in_eq, in_cons.
Qed.

Lemma total_map {B} (p : B -> A) f (l : list B) : total f (map p l) = total (fun b => f (p b)) l.
Proof. induction l as [|b l IH]; [reflexivity|]. cbn [map]. now rewrite total_cons, IH. Qed.

Lemma total_scale c f l : total (fun a => c * f a) l = c * total f l.
Proof. induction l as [|a l IH]; [cbn|rewrite !total_cons, IH]; ring. Qed.

Lemma total_nonnegative f l : (forall a, In a l -> 0 <= f a) -> 0 <= total f l.
Proof.
  induction l as [|a l IH]; intros Hall; [apply Rle_refl|].
  apply Rplus_le_le_0_compat; auto using in_eq, in_cons.
Qed.

Lemma total_positive f l b : (forall a, In a l -> 0 <= f a) -> In b l -> 0 < f b -> 0 < total f l.
Proof.
  induction l as [|a l IH]; intros Hall []; intros Hb; subst.
  - apply Rplus_lt_le_0_compat, total_nonnegative; auto using in_cons.
  - apply Rplus_le_lt_0_compat; auto using in_eq, in_cons.
Qed.

Lemma intersection_exists l l' : exists common, forall a, In a common <-> In a l /\ In a l'.
Proof.
  induction l as [|b l (common & Hcommon)]; [exists nil; cbn; tauto|].
  destruct (classic (In b l')); [exists (b :: common)|exists common];
    intros a; cbn; rewrite Hcommon; intuition congruence.
Qed.

End Totals.

Section Means.
Context {point : Type} (axes : list (point -> R)).
Implicit Types (terms : list (R * point)) (g : point -> R).

Definition weighted g terms : R := total (fun term => fst term * g (snd term)) terms.

Lemma weighted_one terms : weighted (fun _ => 1) terms = total fst terms.
Proof. apply total_ext. intros term _. ring. Qed.

Lemma weighted_plus g g' terms :
  weighted (fun p => g p + g' p) terms = weighted g terms + weighted g' terms.
Proof. unfold weighted. induction terms as [|a l IH]; [cbn|rewrite !total_cons, IH]; ring. Qed.

Lemma weighted_scale c g terms : weighted (fun p => c * g p) terms = c * weighted g terms.
Proof. unfold weighted. rewrite <- total_scale. apply total_ext. intros term _. ring. Qed.

Definition dot (p q : point) : R := total (fun axis => axis p * axis q) axes.

Lemma squared_distance_dot p q : squared_distance axes p q = dot q q - 2 * dot p q + dot p p.
Proof.
  unfold squared_distance, dot. induction axes as [|a l IH]; [cbn|rewrite !total_cons, IH]; ring.
Qed.

Lemma weighted_dot c x terms : (forall axis, In axis axes -> axis x = weighted axis terms) ->
  dot c x = weighted (dot c) terms.
Proof.
  unfold dot. induction axes as [|axis l IH]; intros Hx.
  - unfold weighted. cbn [total fold_right]. rewrite (total_ext _ (fun term => 0 * fst term)).
    + rewrite total_scale. ring.
    + intros term _. ring.
  - rewrite total_cons, IH, Hx, <- weighted_scale, <- weighted_plus; auto using in_eq, in_cons.
Qed.

Definition affine g : Prop := exists a c, forall p, g p = a + 2 * dot c p.

Lemma affine_mean allowed points x g : affine g -> mean axes allowed points x ->
  exists terms, map snd terms = points /\ Forall allowed (map fst terms) /\ g x = weighted g terms.
Proof.
  intros (a & c & Hg) (terms & Hpoints & Hallowed & Hone & Hx). exists terms. repeat split; trivial.
  transitivity (weighted (fun p => a * 1 + 2 * dot c p) terms).
  - rewrite weighted_plus, !weighted_scale, weighted_one, Hone, Hg,
      (weighted_dot c x terms Hx). ring.
  - apply total_ext. intros term _. rewrite Hg. ring.
Qed.

Lemma hull_nonnegative points x g :
  affine g -> in_hull axes points x -> (forall p, In p points -> 0 <= g p) -> 0 <= g x.
Proof.
  intros Hg Hx Hall. destruct (affine_mean _ _ _ g Hg Hx) as (terms & <- & Hweights & ->).
  rewrite Forall_forall in Hweights. apply total_nonnegative.
  intros term Hin. apply Rmult_le_pos; auto using in_map.
Qed.

Lemma interior_positive points x g q : affine g -> in_interior axes points x ->
  (forall p, In p points -> 0 <= g p) -> In q points -> 0 < g q -> 0 < g x.
Proof.
  intros Hg Hx Hall Hq Hpositive.
  destruct (affine_mean _ _ _ g Hg Hx) as (terms & <- & Hweights & ->).
  rewrite Forall_forall in Hweights. apply in_map_iff in Hq as (b & <- & Hb).
  apply (total_positive _ _ b); [|exact Hb|apply Rmult_lt_0_compat; auto using in_map].
  intros term Hin. apply Rmult_le_pos; auto using in_map, Rlt_le.
Qed.

(** Nonnegative weights for just these points give every function the sum that is asked for. *)
Definition sums_over (points : list point) (sum : (point -> R) -> R) : Prop :=
  exists terms, map snd terms = points /\ Forall (Rle 0) (map fst terms) /\
    forall g, weighted g terms = sum g.

Lemma sums_over_zero points : sums_over points (fun _ => 0).
Proof.
  induction points as [|p l (terms & <- & Hweights & Hsum)]; [now exists nil; cbn|].
  exists ((0, p) :: terms). repeat split; [constructor; auto with real|].
  intros g. unfold weighted in *. rewrite total_cons, Hsum. cbn. ring.
Qed.

Lemma sums_over_add points sum w p : 0 <= w -> w = 0 \/ In p points ->
  sums_over points sum -> sums_over points (fun g => w * g p + sum g).
Proof.
  intros Hw [->|Hp] (terms & <- & Hweights & Hsum).
  { exists terms. repeat split; trivial. intros g. rewrite Hsum. ring. }
  apply in_map_iff in Hp as ([v q] & <- & (before & after & ->)%in_split).
  exists (before ++ (w + v, q) :: after). rewrite !map_app, Forall_app in *. cbn in Hweights |- *.
  destruct Hweights as [Hbefore [Hv Hafter]%Forall_cons_iff].
  repeat split; [exact Hbefore|constructor; [lra|exact Hafter]|].
  intros g. rewrite <- Hsum. unfold weighted. clear.
  induction before as [|a l IH]; cbn [app]; rewrite !total_cons, ?IH; cbn; ring.
Qed.

(** The terms of a mean may come in any order, repeat points, and omit some. *)
Lemma in_hull_intro points x terms :
  (forall term, In term terms -> 0 <= fst term /\ (fst term = 0 \/ In (snd term) points)) ->
  weighted (fun _ => 1) terms = 1 -> (forall axis, In axis axes -> weighted axis terms = axis x) ->
  in_hull axes points x.
Proof.
  intros Hterms Hone Hx.
  assert (Hsums : sums_over points (fun g => weighted g terms)).
  { clear Hone Hx. induction terms as [|term l IH]; [apply sums_over_zero|].
    destruct (Hterms term (in_eq _ _)). apply sums_over_add; auto using in_cons. }
  destruct Hsums as (terms' & Hpoints & Hweights & Hsum). exists terms'. repeat split; trivial.
  - now rewrite <- weighted_one, Hsum.
  - intros axis Hin. now rewrite <- Hx, <- Hsum.
Qed.

End Means.
