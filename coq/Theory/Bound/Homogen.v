(** Gappa's operators homogen80x and homogen80x_init, which its own Coq library leaves undefined.

    They stand for a rounding seen at some scale, x |-> rnd (s * x) / s. Gappa uses one fact about
    each, and these facts are the definitions. Homogeneity.v shows that scaled roundings meet them.
    *)

From Coq Require Import Bool Reals Lra.
From Flocq Require Import Core.
From Gappa Require Import Gappa_definitions Gappa_dyadic.
Local Open Scope R_scope.

(** 2^-53 + 2^-64, which would also cover rounding through the x87's 80-bit format. *)
Definition epsilon80x := Float2 2049 (-64).

(** The error is relative to any bound, of at least 1, on the argument. *)
Definition is_homogen80x (f : R -> R) :=
  forall x bound, 1 <= bound -> Rabs x <= bound -> Rabs (f x - x) <= epsilon80x * bound.

(** The error is relative to any bound, of at least 1, on the result. *)
Definition is_homogen80x_init (f : R -> R) :=
  forall x bound, 1 <= bound -> Rabs (f x) <= bound -> Rabs (f x - x) <= epsilon80x * bound.

Definition magnitude (i : FF) : float2 :=
  if Fle2 (Fopp2 (lower i)) (upper i) then upper i else Fopp2 (lower i).

Lemma magnitude_correct x i : BND x i -> Rabs x <= magnitude i.
Proof.
  intros [Hlower Hupper]. unfold magnitude. apply Rabs_le.
  destruct (Fle2_spec (Fopp2 (lower i)) (upper i)); rewrite Fopp2_correct in *; lra.
Qed.

(** Whether [error] holds the error of a rounding whose argument or result lies in [range]. *)
Definition covers_error (range error : FF) : bool :=
  let worst := Fmult2 epsilon80x (magnitude range) in
  Fle2 (Float2 1 0) (magnitude range) && Fle2 (lower error) (Fopp2 worst) &&
  Fle2 worst (upper error).

Lemma covers_error_correct y e range error :
  (forall bound, 1 <= bound -> Rabs y <= bound -> Rabs e <= epsilon80x * bound) ->
  BND y range -> covers_error range error = true -> BND e error.
Proof.
  intros Hrounding Hy%magnitude_correct.
  intros [[Hone%Fle2_correct Hlower%Fle2_correct]%andb_prop Hupper%Fle2_correct]%andb_prop.
  rewrite Fopp2_correct in Hlower. rewrite Fmult2_correct in Hlower, Hupper.
  change (1 * 1 <= magnitude range) in Hone.
  apply Hrounding, Rabs_le_inv in Hy; [split|]; lra.
Qed.

(** The two steps that Gappa's certificates leave open. *)

Lemma homogen80x_error f (Hf : is_homogen80x f) x range error :
  BND x range -> covers_error range error = true -> BND (f x - x) error.
Proof. apply covers_error_correct, Hf. Qed.

Lemma homogen80x_init_error f (Hf : is_homogen80x_init f) x range error :
  BND (f x) range -> covers_error range error = true -> BND (f x - x) error.
Proof. apply covers_error_correct, Hf. Qed.
