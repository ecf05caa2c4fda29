(** Weights that move along a line until one of them is zero, and directions in which they can. *)

From Coq Require Import List Reals Lra Lia Classical_Prop.
From Plumbline Require Import Trusted.Triangles Delaunay.Finite.
Import ListNotations.
Local Open Scope R_scope.

(** Each pair is a weight and its speed. *)
Lemma pivot (l : list (R * R)) : Forall (fun e => 0 <= fst e) l -> Exists (fun e => snd e < 0) l ->
  exists k, 0 <= k /\ Forall (fun e => 0 <= fst e + k * snd e) l /\
    Exists (fun e => fst e + k * snd e = 0) l.
Proof.
  rewrite Forall_forall, Exists_exists. intros Hweights (e & He & Hfalls).
  assert (Htime : forall e, snd e < 0 -> fst e = - (- fst e / snd e) * snd e)
    by (intros; field; lra).
  destruct (least (fun e => snd e < 0) (fun e => - fst e / snd e) l)
    as [Hnone|(f & Hf & Hslow & Hfirst)];
    [now destruct (Hnone e)|].
  assert (Hzero := Htime f Hslow). set (k := - fst f / snd f) in *.
  assert (Hk : 0 <= k) by (generalize (Hweights f Hf); clear - Hzero Hslow; nra).
  exists k. rewrite Forall_forall, Exists_exists.
  split; [exact Hk | split; [|exists f; split; [easy | lra]]].
  intros g Hg. specialize (Hweights g Hg). destruct (Rlt_le_dec (snd g) 0) as [Hdown|Hup].
  - generalize (Htime g Hdown) (Hfirst g Hg Hdown). clear - Hdown. generalize (- fst g / snd g).
    intros. nra.
  - clear - Hweights Hk Hup. nra.
Qed.

Ltac by_pivot l k H :=
  destruct (pivot l) as (k & H);
  rewrite ?Forall_cons_iff, ?Forall_nil_iff, ?Exists_cons, ?Exists_nil in *; cbn [fst snd] in *.

Definition are_on_edge (u v w : R) := are_weights u v w /\ (u = 0 \/ v = 0 \/ w = 0).

Lemma sideways u v w du dv dw : are_weights u v w -> du + dv + dw = 0 -> du <> 0 \/ dv <> 0 ->
  exists k, 0 <= k /\ are_on_edge (u + k * du) (v + k * dv) (w + k * dw).
Proof.
  unfold are_on_edge, are_weights. intros Hweights Hsum Hmoves.
  by_pivot [(u, du); (v, dv); (w, dw)] k Hk; [lra | lra |]. exists k.
  replace dw with (- du - dv) in * by lra. lra.
Qed.

Lemma towards u v w u' v' w' : are_weights u v w -> u' + v' + w' = 1 ->
  u' <= 0 \/ v' <= 0 \/ w' <= 0 ->
  exists k, 0 <= k <= 1 /\ are_on_edge (u + k * (u' - u)) (v + k * (v' - v)) (w + k * (w' - w)).
Proof.
  intros Hweights Hsum Hout. destruct (classic (u = 0 \/ v = 0 \/ w = 0)) as [Hedge|Hinner].
  - exists 0. unfold are_on_edge, are_weights in *. lra.
  - destruct (sideways u v w (u' - u) (v' - v) (w' - w) Hweights) as (k & Hk & Hedge);
      unfold are_weights in Hweights; [lra | lra |].
    exists k. split; [|exact Hedge]. destruct Hedge as [(Hu & Hv & Hw & _) _].
    assert (Hshort : forall a a', 0 < a -> a' <= 0 -> 0 <= a + k * (a' - a) -> k <= 1)
      by (clear; intros; nra).
    generalize (Hshort u u') (Hshort v v') (Hshort w w'). lra.
Qed.

(** * More unknowns than equations *)

Fixpoint applied (form unknowns : nat -> R) (count : nat) : R :=
  match count with O => 0 | S n => applied form unknowns n + form n * unknowns n end.

Definition with_value (unknowns : nat -> R) n x := fun i => if Nat.eqb i n then x else unknowns i.

Lemma applied_with form unknowns n x :
  applied form (with_value unknowns n x) (S n) = applied form unknowns n + form n * x.
Proof.
  cbn [applied]. unfold with_value at 2. rewrite Nat.eqb_refl. f_equal.
  enough (Hbelow : forall k, (k <= n)%nat -> applied form (with_value unknowns n x) k =
    applied form unknowns k) by auto.
  induction k as [|k IH]; intros Hk; [easy|]. cbn [applied]. rewrite IH by lia. unfold with_value.
  destruct (Nat.eqb_spec k n); [lia | easy].
Qed.

Lemma underdetermined count : forall forms, (length forms < count)%nat -> exists unknowns,
  (exists i, (i < count)%nat /\ unknowns i <> 0) /\
    Forall (fun f => applied f unknowns count = 0) forms.
Proof.
  induction count as [|n IH]; intros forms Hfew; [lia|].
  destruct (classic (exists g, In g forms /\ g n <> 0))
    as [(g & (before & after & ->)%in_split & Hg)|Hfree].
  - destruct (IH (map (fun f i => f i - f n / g n * g i) (before ++ after)))
      as (x & (i & Hi & Hx) & Hsolved).
    { rewrite map_length, app_length in *. cbn in Hfew. lia. }
    exists (with_value x n (- applied g x n / g n)). split.
    + exists i. unfold with_value. destruct (Nat.eqb_spec i n); split; easy || lia.
    + rewrite Forall_map, Forall_forall in *. intros f Hf. rewrite applied_with.
      apply in_elt_inv in Hf as [->|Hf%Hsolved]; [now field|]. rewrite <- Hf.
      enough (Hlinear : forall k m, applied (fun i => f i - k * g i) x m =
        applied f x m - k * applied g x m)
        by (rewrite Hlinear; now field).
      induction m as [|m Hm]; cbn [applied]; [|rewrite Hm]; ring.
  - exists (with_value (fun _ => 0) n 1). split.
    + exists n. unfold with_value. rewrite Nat.eqb_refl. split; [lia | lra].
    + apply Forall_forall. intros f Hf. rewrite applied_with.
      destruct (Req_dec (f n) 0) as [->|]; [|destruct Hfree; eauto].
      clear. induction n; cbn [applied]; lra.
Qed.

(** * Where an affine function is zero *)

Definition in_range (ray : bool) (t : R) := 0 <= t /\ (ray = true \/ t <= 1).

Lemma root_of_rising ray P Q : P < Q ->
  (exists t, in_range ray t /\ (1 - t) * P + t * Q = 0) <-> P <= 0 /\ (ray = true \/ 0 <= Q).
Proof.
  intros Hrises. split.
  - intros (t & [Ht Hend] & Hroot). split; [clear Hend; nra|]. destruct Hend; [auto | right; nra].
  - intros [HP Hend]. exists (P / (P - Q)). assert (Ht : P / (P - Q) * (P - Q) = P) by (field; lra).
    split; [split|lra]; [clear Hend; nra|]. destruct Hend; [auto | right; nra].
Qed.

Lemma root_of_falling ray P Q : Q < P ->
  (exists t, in_range ray t /\ (1 - t) * P + t * Q = 0) <-> 0 <= P /\ (ray = true \/ Q <= 0).
Proof.
  intros Hfalls. destruct (root_of_rising ray (- P) (- Q)) as [Hto Hfrom]; [lra|]. split.
  - intros (t & Ht & Hroot). destruct Hto as [? [?|?]]; [exists t|..]; split; auto; lra.
  - intros [HP Hend]. destruct Hfrom as (t & Ht & Hroot); [|exists t]; split; try easy; try lra.
    destruct Hend; [auto | right; lra].
Qed.
