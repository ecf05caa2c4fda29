(** Linear forms, and how to move a vector off the zeros of finitely many. *)

From Coq Require Import List Reals Lra Classical_Prop.
From Plumbline Require Import Theory.Delaunay.Finite Theory.Delaunay.Local.
Local Open Scope R_scope.

(** [add x e y] is x + e y. It needs no laws, since vectors are only seen through linear forms. *)
Class vectors := { vector : Type; add : vector -> R -> vector -> vector }.

Section Forms.
Context {V : vectors}.

Definition linear (f : vector -> R) : Prop := forall x e y, f (add x e y) = f x + e * f y.

Lemma linear_zero : linear (fun _ => 0).
Proof. intros x e y. ring. Qed.

Lemma linear_scale a f : linear f -> linear (fun x => a * f x).
Proof. intros Hf x e y. rewrite Hf. ring. Qed.

Lemma linear_plus f g : linear f -> linear g -> linear (fun x => f x + g x).
Proof. intros Hf Hg x e y. rewrite Hf, Hg. ring. Qed.

Lemma linear_minus f g : linear f -> linear g -> linear (fun x => f x - g x).
Proof. intros Hf Hg x e y. rewrite Hf, Hg. ring. Qed.

Lemma nudge (fs : list (vector -> R)) x y :
  exists e, 0 < e /\ forall f, In f fs -> keeps_sign (f x) (f x + e * f y).
Proof.
  destruct (for_tiny_all (fun f e => keeps_sign (f x) (f x + e * f y)) fs) as (d & Hd & Hall).
  - intros f _. apply for_tiny_keeps_sign.
  - exists d. split; [exact Hd|]. apply Hall. lra.
Qed.

(** Near x is a vector at which no form of [avoided] vanishes, unless it does everywhere. *)
Lemma avoid_zeros (kept avoided : list (vector -> R)) x :
  Forall linear kept -> Forall linear avoided ->
  exists x', (forall f, In f kept -> keeps_sign (f x) (f x')) /\
             (forall f z, In f avoided -> f z <> 0 -> f x' <> 0).
Proof.
  intros Hkept. induction 1 as [|g gs Hg Hgs (y & Hsigns & Havoids)].
  { exists x. split; [now split|intros f z []]. }
  destruct (classic (g y = 0 /\ exists z, g z <> 0)) as [(Hzero & z & Hz)|Hfine].
  - destruct (nudge (kept ++ gs) y z) as (e & He & Hsmall). rewrite Forall_forall in Hkept, Hgs.
    exists (add y e z). split.
    + intros f Hin. rewrite (Hkept f Hin).
      destruct (Hsigns f Hin), (Hsmall f); [apply in_or_app|split]; auto.
    + intros f w [<-|Hin] Hw.
      * rewrite Hg. nra.
      * rewrite (Hgs f Hin). specialize (Havoids f w Hin Hw).
        destruct (Hsmall f); [apply in_or_app; auto|lra].
  - exists y. split; [exact Hsigns|]. intros f z [<-|Hin] Hz; [|eauto].
    intros Hzero. apply Hfine. eauto.
Qed.

(** v0 + e1 (v1 + e2 (v2 + ...)) is on the side of the first of them that is off a plane. *)
Lemma lexicographic_vector (fs : list (vector -> R)) (vs : list vector) (any : vector) :
  Forall linear fs -> exists c, forall f, In f fs -> leads_negative (map f vs) -> f c < 0.
Proof.
  rewrite Forall_forall. intros Hlinear. induction vs as [|v vs (c & Hc)].
  - exists any. intros f _ [].
  - destruct (nudge fs v c) as (e & He & Hsmall). exists (add v e c).
    intros f Hin Hleads. rewrite (Hlinear f Hin). destruct Hleads as [Hnegative|[Hzero Hrest]].
    + now apply Hsmall.
    + specialize (Hc f Hin Hrest). nra.
Qed.

End Forms.
