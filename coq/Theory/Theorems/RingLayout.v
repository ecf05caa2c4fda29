(** The checks on the arrays of rings, as shipped. *)
(* bytecode: org.plumbline.ring.Layout.vertices *)
(* bytecode: org.plumbline.ring.Layout.requireStarts *)
(* bytecode: org.plumbline.ring.Layout.requireFinite *)
From Coq Require Import Bool String List ZArith Lia.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Rings Bytecode.RingLayout.
From Plumbline Require Import Rings.Spans Rings.Answers.
Import ListNotations.
Open Scope Z_scope.

(** An odd length is refused, and any other is halved. *)
Theorem vertices_correct h a xy : doubles_at h a xy ->
  answers Layout_vertices [Array a] h (length_faults xy) (eq (Returned (Int (size xy / 2)))).
Proof.
  intros Hxy. assert (Hsize := doubles_size _ _ _ Hxy). apply yields_answers. begin. go.
  all: unfold length_faults; rewrite Z.rem_mod_nonneg, Zmod_odd in Htest by lia.
  all: destruct (Z.odd _); try easy.
  - inlined. now split.
  - rewrite Z.quot_div_nonneg, Integers.wrap32_small by Integers.div_lia. now split.
Qed.

(** The starts pass only if they begin with 0, end with the number of vertices, and never fall. *)
Theorem requireStarts_correct h b xy starts : ints_at h b starts ->
  answers Layout_requireStarts [Array b; Int (size xy / 2)] h (start_faults xy starts)
    (eq (Returned Undefined)).
Proof.
  intros Hstarts. assert (Hsize := ints_size _ _ _ Hstarts). apply yields_answers.
  unfold start_faults. fold (int_of starts 0) (int_of starts (size starts - 1)). begin. go.
  1, 4: now replace (_ || _) with true by lia.
  all: replace (_ || _) with false by lia.
  - replace (negb _) with true by lia. inlined. now split.
  - replace (negb _) with false by lia. cbn [fault app].
    loop (fun i => [(2%N, Int i)]) (fun _ : Z => h)
      (fun i => 1 <= i <= size starts /\
        forall j, 1 <= j < i -> (int_of starts j <? int_of starts (j - 1)) = false)
      (fun i => size starts - i) 1; [split; lia|].
    intros i [Hi Hrising] IH. advance; go.
    + inlined. edestruct (first_fault (fun j => int_of starts j <? int_of starts (j - 1)))
        with (first := 1) (stop := size starts) (k := i) as [later Hfaults]; [lia | lia | easy|].
      unfold int_of in Hfaults. now rewrite Hfaults.
    + again IH (i + 1); [|lia]. split; [lia|]. intros j Hj.
      destruct (Z.eq_dec j i) as [->|]; [|apply Hrising]; lia.
    + rewrite no_faults; [now split|]. intros j Hj. apply Hrising. lia.
Qed.

(** The first coordinate that is NaN or infinite is named. *)
Theorem requireFinite_correct h a xy : doubles_at h a xy ->
  answers Layout_requireFinite [Array a] h (coordinate_faults xy) (eq (Returned Undefined)).
Proof.
  intros Hxy. assert (Hsize := doubles_size _ _ _ Hxy). apply yields_answers.
  unfold coordinate_faults. begin. go.
  loop (fun i => [(1%N, Int i)]) (fun _ : Z => h)
    (fun i => 0 <= i <= size xy /\
      forall j, 0 <= j < i -> negb (is_finite (double_of xy j)) = false)
    (fun i => size xy - i) 0; [split; lia|].
  intros i [Hi Hfinite] IH. advance; go.
  - inlined. edestruct (first_fault (fun j => negb (is_finite (double_of xy j))))
      with (first := 0) (stop := size xy) (k := i) as [later Hfaults];
      [lia | now rewrite Htest0 | easy|].
    unfold double_of in Hfaults. now rewrite Hfaults.
  - again IH (i + 1); [|lia]. split; [lia|]. intros j Hj.
    destruct (Z.eq_dec j i) as [->|]; [now rewrite Htest0 | apply Hfinite; lia].
  - rewrite no_faults; [now split|]. intros j Hj. apply Hfinite. lia.
Qed.
